#include "home.h"

#include <limits.h>
#include <stdio.h>
#include <unistd.h>

static char home[PATH_MAX];

static void find_home(void) {
  ssize_t length = readlink("/proc/self/exe", home, sizeof home - 1);
  home[length > 0 ? length : 0] = '\0';
  for (int level = 0; level < 2; level++) {
    char *slash = strrchr(home, '/');
    if (slash) *slash = '\0';
  }
}

char *home_path(Arena *arena, const char *relative) {
  if (!home[0]) find_home();
  return text_format(arena, "%s/%s", home, relative);
}

void home_set(const char *folder) { snprintf(home, sizeof home, "%s", folder); }
