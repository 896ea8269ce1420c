// The plugin interface: the one header that a plugin includes, as <lw/plugin.h>.
//
// A plugin is a shared object that defines one Plugin, and fills in whichever parts it needs:
//
//   LW_PLUGIN(shout) = {.version = LW_PLUGIN_VERSION, .primitives = primitives};
//
// It links against nothing: the stage that loads it provides all that is declared here.
#pragma once

#include "machine.h"
#include "map.h"
#include "number.h"
#include "spelling.h"

#define LW_PLUGIN_VERSION 1

// `name` is the one in the manifest, with `_` for `-`. It keeps plugins apart where they are linked
// into one program, as in the browser.
#define LW_PLUGIN(name) __attribute__((visibility("default"))) const Plugin lw_plugin_##name

// A pass over the whole tree, which a rules file calls by name. `known` are the names that an entry
// of the REPL or debugger may use without declaring them. It returns the new tree, and tells
// `unit->report` of mistakes.
typedef struct {
  const char *name;
  Node *(*run)(Unit *unit, Node *tree, const Symbols *known);
} TreePass;

enum { ANY_COUNT = -1 };

// An operation of the core: rules write it as a node of this kind, with the arguments as children.
typedef struct {
  const char *name;
  int arity; // Or ANY_COUNT.
  Value (*call)(Runtime *runtime, const Value *arguments, size_t count);
} Primitive;

// The head of a primitive's function: `static PRIMITIVE(twice) { ... arguments[0] ... }`.
#define PRIMITIVE(name)                                                                            \
  Value name(Runtime *runtime __attribute__((unused)),                                             \
             const Value *arguments __attribute__((unused)), size_t count __attribute__((unused)))

typedef struct Plugin {
  int version; // First in every version, so that a mismatch is always seen.

  // Changes the tokens of one source before they are parsed.
  void (*filter_tokens)(Unit *unit, const Source *source, Tokens *tokens);
  const TreePass *passes; // Ended by a zeroed one.

  // Additions to the core. `start` may set `runtime->plugin_state`, whose values `mark` then keeps.
  const Primitive *primitives; // Ended by a zeroed one.
  void (*start)(Runtime *runtime);
  void (*mark)(Runtime *runtime);
  // As in MachineType, for values that the language writes in its own way. They return false and
  // NULL to leave a value to the core.
  bool (*write)(Runtime *runtime, Buffer *out, Value value, size_t limit);
  const char *(*parts)(Runtime *runtime, Value value, BindingVisitor *visitor);

  // Runs the language's last level in the place of the core.
  const MachineType *machine;
} Plugin;

// For a build without dynamic loading: makes a linked-in plugin known by its manifest name.
void plugin_register(const char *name, const Plugin *plugin);
