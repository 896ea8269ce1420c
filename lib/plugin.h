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
#include "object.h"
#include "spelling.h"
#include "turtle.h"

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

// What a pass can ask of `unit->loader`, for a language whose modules or library `imports` in the
// scopes file cannot describe. Those that give a tree give NULL after telling the unit why.
typedef struct Loader {
  // `path` is a leaf, and is looked for as an import is. One file is one tree, by whatever path.
  bool (*can_import)(Unit *unit, const Node *path);
  Node *(*import)(Unit *unit, const Node *path);
  // The tree has no positions, so students see none of its frames or steps. One text is one tree.
  Node *(*parse_library)(Unit *unit, const char *name, Text text);
  // Takes the tree through all levels, as an entry that knows no names.
  Node *(*lower_library)(Unit *unit, Node *tree);
} Loader;

enum { ANY_COUNT = -1 };

// An operation of the core: rules write it as a node of this kind, with the arguments as children.
typedef struct Primitive {
  const char *name;
  int arity; // Or ANY_COUNT.
  Value (*call)(Runtime *runtime, const Value *arguments, size_t count);
} Primitive;

// The head of a primitive's function: `static PRIMITIVE(twice) { ... arguments[0] ... }`.
#define PRIMITIVE(name)                                                                            \
  Value name(Runtime *runtime __attribute__((unused)),                                             \
             const Value *arguments __attribute__((unused)), size_t count __attribute__((unused)))

// Methods that all values of a type have. Each gets the receiver as a first argument, which its
// arity does not count. One with no `call` calls the receiver, a function.
typedef struct {
  const char *type;         // As `value_type_word` gives it.
  const Primitive *methods; // Ended by a zeroed one.
  bool are_private;
} BuiltinMethods;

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

  // For a language with objects.
  const BuiltinMethods *methods; // Ended by a zeroed one.
  // What messages call a value, with its article; NULL leaves that to the core.
  const char *(*describe)(Value value);
  // Gives what a `try` receives for `runtime->fault`, which the program did not throw itself. The
  // frames are still there, and it may reword the fault, for the case that nothing catches it.
  Value (*exception)(Runtime *runtime);

  // Whether an entry of the REPL goes on in the next line, although its grammar is content.
  bool (*is_unfinished)(const Node *entry);
} Plugin;

// For a build without dynamic loading: makes a linked-in plugin known by its manifest name.
void plugin_register(const char *name, const Plugin *plugin);
