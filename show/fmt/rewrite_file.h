// Replaces a file's contents so that it is never seen, or left, half written.
#pragma once

#include "lib/text.h"

// Follows links, keeps the mode, and keeps CRLF line ends. Gives false with `errno` set.
bool rewrite_file(const char *path, Text text);
