// The manifest: the file that makes a folder a language.
#pragma once

#include "language.h"

// What one manifest says, before anything is inherited.
typedef struct {
  Symbol name, title, plugin, parent;
  Span parent_span, plugin_span;
  Symbols extensions, levels, optional, replaces;
  int indent_width; // 0 if it is not given.
} Manifest;

// Reads FOLDER/manifest into the report's sources. Free the result whether or not it failed.
Manifest manifest_read(Report *report, const char *folder);
void manifest_free(Manifest *manifest);
