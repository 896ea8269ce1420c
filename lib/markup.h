// Keeps a user's text from being taken for markup.
#pragma once

#include <stdio.h>

#include "text.h"

// For SVG and HTML, between tags or in a quoted attribute. What XML cannot hold becomes U+FFFD.
void markup_write_xml(FILE *file, Text text);
// For the inside of a quoted label of Graphviz.
void markup_write_dot(FILE *file, Text text);
