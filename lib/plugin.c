// Finds and loads a language's plugin.
#include "plugin.h"

#include <dlfcn.h>
#include <unistd.h>

#include "home.h"

// Plugins that are part of the program, by the symbol of their name.
static Map linked_plugins;

void plugin_register(const char *name, const Plugin *plugin) {
  map_put(&linked_plugins, symbol_of(name), (void *)plugin);
}

static const char *find_file(Arena *arena, const Language *owner, const char *name) {
  const char *own = text_format(arena, "%s/%s.so", owner->folder, name);
  if (access(own, F_OK) == 0) return own;
  const char *installed = home_path(arena, text_format(arena, "lib/lw/plugins/%s.so", name));
  return access(installed, F_OK) == 0 ? installed : NULL;
}

// The library stays loaded for good: objects and messages may point into it.
static const Plugin *open_file(Language *language, Span span, const char *name, const char *path) {
  void *library = dlopen(path, RTLD_LAZY | RTLD_LOCAL);
  if (!library) {
    report_error(&language->report, span, "cannot load the plugin: %s", dlerror());
    report_hint(&language->report, "build it again with this lw's <lw/plugin.h>");
    return NULL;
  }
  char *symbol = text_format(&language->arena, "lw_plugin_%s", name);
  for (char *dash; (dash = strchr(symbol, '-'));) *dash = '_';
  const Plugin *plugin = dlsym(library, symbol);
  if (!plugin) {
    report_error(&language->report, span, "%s does not define LW_PLUGIN(%s)", path,
                 symbol + strlen("lw_plugin_"));
  } else if (plugin->version != LW_PLUGIN_VERSION) {
    report_error(&language->report, span,
                 "%s was built for version %d of the plugin interface, but this lw has version %d",
                 path, plugin->version, LW_PLUGIN_VERSION);
    report_hint(&language->report, "build it again with this lw's <lw/plugin.h>");
  }
  return plugin;
}

static void *load_plugin(Language *language) {
  const Language *owner = language;
  while (owner && !owner->plugin_name) owner = owner->parent;
  if (!owner) return NULL;
  void *linked = map_get(&linked_plugins, owner->plugin_name);
  if (linked) return linked;

  const char *name = symbol_name(owner->plugin_name);
  if (!owner->trusted) {
    report_error(&language->report, owner->plugin_span,
                 "a stream cannot make a stage load a plugin");
    report_hint(&language->report, "give this stage -l %s, or put that folder in LW_PATH",
                language->folder);
    return NULL;
  }
  const char *path = find_file(&language->arena, owner, name);
  if (path) return (void *)open_file(language, owner->plugin_span, name, path);
  report_error(&language->report, owner->plugin_span, "there is no %s.so in %s", name,
               owner->folder);
  return NULL;
}

const Plugin *language_plugin(Language *language) { return language_part(language, load_plugin); }
