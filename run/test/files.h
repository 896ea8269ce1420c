// Paths, and the files that tests are made of.
#pragma once

#include "lib/text.h"

typedef Vec(const char *) Paths;

// All that is in the folder and its subfolders but for hidden files, with "2" before "10". A link
// to a folder, or a subfolder that cannot be read, is listed as if it were a file.
Paths files_under(Arena *arena, const char *folder);
// Why the path is no readable plain file, or NULL if it is one.
const char *file_obstacle(const char *path);
// Both end the process with a usage error at an obstacle. The text is decoded as a source is.
void file_require(const char *path);
Text file_read(Arena *arena, const char *path);

bool path_exists(const char *path);
bool path_is_folder(const char *path);
// What follows the last slash, and the folder before it.
const char *path_base(const char *path);
const char *path_folder(Arena *arena, const char *path);
// The path itself if there is no such file.
const char *path_absolute(Arena *arena, const char *path);
// The path without its extension.
Text path_stem(const char *path);
bool path_has_extension(const char *path, const char *extension);
