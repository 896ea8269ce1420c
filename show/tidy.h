// Places the nodes of a tree side by side, tidily.
#pragma once

#include "lib/tree.h"

typedef struct TidyBox {
  const Node *node;
  struct TidyBox *parent;
  uint32_t depth;
  double width; // Set by the caller.
  double x;     // The result: of the box's middle.

  // The rest is the algorithm's own.
  struct TidyBox *first_child, *last_child, *left, *right;
  struct TidyBox *thread;   // From a leaf on to the next box of the contour that it is on.
  struct TidyBox *ancestor; // The latest subtree on whose right contour this box was met.
  uint32_t index;           // Among its siblings.
  double offset;            // Still to be added to the x of all its descendants.
  double shift, change;     // Moves that its left siblings have still to share.
} TidyBox;

typedef struct {
  TidyBox *items; // Parents before their children, and those from left to right.
  size_t count;
} TidyTree;

TidyTree tidy_boxes(Arena *arena, const Node *root);
// Boxes of one depth stay `gap` apart, the leftmost starts at 0. Gives the width of the whole.
double tidy_place(TidyTree tree, double gap);
