// What stands for one node in an outline or a picture.
#pragma once

#include "lib/tree.h"

// Each is one line of plain text. A zeroed Label is ready to use, and may be used again.
typedef struct {
  Buffer kind;
  Buffer text; // Empty unless the node is a leaf.
} Label;

// A text of more than `width` characters is cut short.
void label_node(Label *label, const Node *node, size_t width);
void label_free(Label *label);
