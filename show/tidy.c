// Walker's tidy trees, in the linear time of Buchheim, Jünger and Leipert (2002).
//
// Each subtree is laid out by itself, and pushed right until its left contour clears the right
// contour of its elder siblings. A parent goes midway above its children. Moving a subtree only
// notes an offset at its root; one last pass from the top adds the offsets up.
#include "tidy.h"

static void adopt(TidyBox *parent, TidyBox *child) {
  child->left = parent->last_child;
  *(child->left ? &child->left->right : &parent->first_child) = child;
  parent->last_child = child;
}

TidyTree tidy_boxes(Arena *arena, const Node *root) {
  TidyTree tree = {0};
  for (Walk walk = walk_start(root); walk_next(&walk);) tree.count += walk.entering;
  TidyBox *box = tree.items = ARENA_ARRAY(arena, TidyBox, tree.count), *open = NULL;
  for (Walk walk = walk_start(root); walk_next(&walk);) {
    if (walk.entering) {
      *box = (TidyBox){
          .node = walk.node, .parent = open, .depth = (uint32_t)walk.depth, .index = walk.index};
      if (open) adopt(open, box);
      open = box++;
    } else if (open) {
      open = open->parent;
    }
  }
  return tree;
}

// A way down one side of a forest, with the sum of the offsets above.
typedef struct {
  TidyBox *box;
  double offset;
} Contour;

static TidyBox *below_left(const TidyBox *box) {
  return box->first_child ? box->first_child : box->thread;
}

static TidyBox *below_right(const TidyBox *box) {
  return box->last_child ? box->last_child : box->thread;
}

static void descend(Contour *contour, TidyBox *next) {
  contour->offset += contour->box->offset;
  contour->box = next;
}

// Lets the contour of the shallower side go on along the deeper one.
static void thread(Contour shallow, Contour deep, TidyBox *next) {
  shallow.box->thread = next;
  shallow.box->offset = deep.offset + deep.box->offset - shallow.offset;
}

static double distance(const TidyBox *left, const TidyBox *right, double gap) {
  return (left->width + right->width) / 2 + gap;
}

// The subtrees between the two will be spread evenly by `share_shifts`.
static void push_apart(TidyBox *left, TidyBox *right, double shift) {
  double share = shift / (right->index - left->index);
  left->change += share;
  right->change -= share;
  right->shift += shift;
  right->x += shift;
  right->offset += shift;
}

// Moves `box` clear of its elder siblings, of which `deepest` reaches furthest down. Gives the
// deepest of them all.
static TidyBox *clear_elders(TidyBox *box, TidyBox *deepest, double gap) {
  Contour elders_left = {box->parent->first_child, 0}, elders_right = {box->left, 0};
  Contour own_left = {box, 0}, own_right = {box, 0};
  while (below_right(elders_right.box) && below_left(own_left.box)) {
    descend(&elders_left, below_left(elders_left.box));
    descend(&elders_right, below_right(elders_right.box));
    descend(&own_left, below_left(own_left.box));
    descend(&own_right, below_right(own_right.box));
    own_right.box->ancestor = box;
    double overlap = elders_right.box->x + elders_right.offset - own_left.box->x - own_left.offset +
                     distance(elders_right.box, own_left.box, gap);
    if (overlap <= 0) continue;
    TidyBox *obstacle = elders_right.box->ancestor;
    push_apart(obstacle && obstacle->parent == box->parent ? obstacle : deepest, box, overlap);
    own_left.offset += overlap;
    own_right.offset += overlap;
  }
  TidyBox *under_elders = below_right(elders_right.box), *under_own = below_left(own_left.box);
  if (under_elders) thread(own_right, elders_right, under_elders);
  if (under_own) thread(elders_left, own_left, under_own);
  return under_own ? box : deepest;
}

static void share_shifts(TidyBox *parent) {
  double shift = 0, change = 0;
  for (TidyBox *box = parent->last_child; box; box = box->left) {
    box->x += shift;
    box->offset += shift;
    change += box->change;
    shift += box->shift + change;
  }
}

static void place_children(TidyBox *parent, double gap) {
  TidyBox *deepest = parent->first_child;
  for (TidyBox *box = deepest->right; box; box = box->right) {
    double x = box->left->x + distance(box->left, box, gap);
    box->offset = x - box->x;
    box->x = x;
    deepest = clear_elders(box, deepest, gap);
  }
  share_shifts(parent);
  parent->x = (parent->first_child->x + parent->last_child->x) / 2;
}

double tidy_place(TidyTree tree, double gap) {
  for (size_t i = tree.count; i-- > 0;)
    if (tree.items[i].first_child) place_children(&tree.items[i], gap);
  double left = tree.items[0].x, right = left;
  vec_each (box, &tree) {
    double above = box->parent ? box->parent->offset : 0;
    box->x += above;
    box->offset += above;
    if (box->x - box->width / 2 < left) left = box->x - box->width / 2;
    if (box->x + box->width / 2 > right) right = box->x + box->width / 2;
  }
  vec_each (box, &tree) box->x -= left;
  return right - left;
}
