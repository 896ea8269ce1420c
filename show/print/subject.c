#include "subject.h"

#include "lib/term.h"

static bool node_is_of_sort(const Sorting *sorting, const Node *node, int sort) {
  const Fit *fit = map_get(&sorting->fits, (uintptr_t)node);
  return bitset_has(fit->sorts, sort);
}

// A run was cut from a node that fits, so its first item is enough to tell lists apart by.
bool subject_is_of_sort(const Sorting *sorting, Subject subject, int sort) {
  if (subject.node) return node_is_of_sort(sorting, subject.node, sort);
  const Sort *wanted = &sorting->sorts->all.items[sort];
  if (wanted->form == SORT_UNION) return true;
  if (wanted->kind != KIND_LIST) return false;
  return subject.count == 0 || wanted->slot_count != 1 ||
         node_is_of_sort(sorting, subject.items[0], wanted->slots[0].sort);
}

// A template may use a child twice, as `x += 1` does to make `x = x + 1`.
static bool bind(Subject *child, Subject subject) {
  bool agrees = !child->is_something ||
                (child->node && subject.node && tree_equal(child->node, subject.node));
  *child = subject;
  return agrees;
}

// As many of the items as the slot takes, but for those that the slots after it need.
static uint32_t run_length(const Sorting *sorting, const Slot *slot, const Slot *end,
                           Subject rest) {
  bool is_last_run = true;
  for (const Slot *later = slot + 1; later < end; later++) {
    is_last_run &= !later->is_spliced;
    if (!later->may_be_empty && rest.count) rest.count--;
  }
  if (!slot->may_repeat && rest.count > 1) rest.count = 1;
  uint32_t length = is_last_run ? rest.count : 0;
  while (length < rest.count && node_is_of_sort(sorting, rest.items[length], slot->sort)) length++;
  return length;
}

static bool fill_slots(const Sorting *sorting, int number, Subject rest, Subject *children) {
  const Sort *sort = &sorting->sorts->all.items[number];
  for (int i = 0; i < sort->slot_count; i++) {
    const Slot *slot = &sort->slots[i];
    uint32_t length =
        slot->is_spliced ? run_length(sorting, slot, sort->slots + sort->slot_count, rest) : 1;
    if (length > rest.count || (length == 0 && !slot->may_be_empty)) return false;
    if (length && !node_is_of_sort(sorting, rest.items[0], slot->sort)) return false;
    Subject part = slot->is_spliced ? subject_run(rest.items, length) : subject_of(rest.items[0]);
    if (slot->child == NO_CHILD ? !fill_slots(sorting, slot->sort, part, children)
                                : !bind(&children[slot->child], part))
      return false;
    rest.items += length;
    rest.count -= length;
  }
  return rest.count == 0;
}

bool subject_take_apart(const Sorting *sorting, const Production *production, Subject subject,
                        Subject *children) {
  int sort = sorts_of_production(sorting->sorts, production);
  if (!subject_is_of_sort(sorting, subject, sort)) return false;
  if (term_form(production->template) == TERM_DOLLAR)
    return bind(&children[template_child_index(production->template)], subject);
  return fill_slots(sorting, sort, subject, children);
}
