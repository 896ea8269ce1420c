// The entries of a lexicon that make its state machine: sections, groups and transitions.
#include "reader.h"

uint32_t state_number(Reader *reader, Word name) {
  Lexicon *lexicon = reader->lexicon;
  uint32_t count = (uint32_t)lexicon->states.count;
  for (uint32_t i = 0; i < count; i++)
    if (lexicon->states.items[i].name == name.text) return i;
  if (count == STATE_LIMIT)
    notation_fail(&reader->in, name.span, "a lexicon can have at most %d states", STATE_LIMIT);
  if (reader->in.failed) return STATE_DEFAULT;
  const Candidate **candidates = ARENA_ARRAY(lexicon->arena, const Candidate *, 256);
  vec_push(&lexicon->states, (State){.name = name.text, .model = count, .candidates = candidates});
  return count;
}

static uint32_t read_state_mention(Reader *reader) {
  Word name = notation_expect_kind(&reader->in, WORD_NAME, "the name of a state");
  uint32_t state = state_number(reader, name);
  if (state == STATE_ANY)
    notation_fail(&reader->in, name.span, "'any' is a section, and no state to be in");
  if (!reader->in.failed)
    vec_push(&reader->mentions, (Mention){.name = name.text, .span = name.span, .is_state = true});
  return state;
}

static bool sees_state_option(const Notation *in) {
  return notation_sees(in, "strict") || notation_sees(in, "like") || notation_sees(in, "unclosed");
}

static void read_state_option(Reader *reader) {
  enum { STRICT, LIKE, UNCLOSED };
  static const char *const options[] = {"strict", "like", "unclosed", NULL};
  Notation *in = &reader->in;
  int option = notation_choose(in, options);
  uint32_t model = option == LIKE ? read_state_mention(reader) : 0;
  Word message = {0};
  if (option == UNCLOSED) message = notation_expect_kind(in, WORD_STRING, "a \"message\"");
  for (size_t i = 0; i < reader->lexicon->states.count; i++) {
    State *state = &reader->lexicon->states.items[i];
    if (!(reader->section & state_set_of(i))) continue;
    if (option == STRICT) state->is_strict = true;
    if (option == LIKE) state->model = model;
    if (option == UNCLOSED) state->unclosed = message.text;
  }
}

void read_state(Reader *reader) {
  Notation *in = &reader->in;
  reader->section = 0;
  do {
    Word name = notation_expect_kind(in, WORD_NAME, "the name of a state");
    uint32_t state = state_number(reader, name);
    reader->lexicon->states.items[state].is_declared = true;
    reader->section |= state_set_of(state);
  } while (!notation_at_end(in) && !sees_state_option(in));
  while (!notation_at_end(in)) read_state_option(reader);
}

Symbol read_kind(Reader *reader) {
  Notation *in = &reader->in;
  bool is_literal = in->word.kind == WORD_STRING;
  Word word = is_literal ? notation_take(in)
                         : notation_expect_kind(in, WORD_NAME, "a class or a \"literal\"");
  Symbol kind = is_literal ? token_literal_kind(symbol_text(word.text)) : word.text;
  if (!in->failed) vec_push(&reader->mentions, (Mention){.name = kind, .span = word.span});
  return kind;
}

void read_group(Reader *reader) {
  Lexicon *lexicon = reader->lexicon;
  Word name = notation_expect_kind(&reader->in, WORD_NAME, "the name of a group");
  Symbols kinds = {0};
  do {
    Symbol kind = read_kind(reader);
    const Group *inner = lexicon_group(lexicon, kind);
    if (inner)
      vec_each (member, &inner->kinds) vec_push(&kinds, *member);
    else
      vec_push(&kinds, kind);
  } while (!notation_at_end(&reader->in));
  if (!lexicon_group(lexicon, name.text)) vec_push(&lexicon->groups, (Group){.name = name.text});
  Group *group = lexicon_group(lexicon, name.text);
  vec_free(&group->kinds);
  group->kinds = kinds;
}

bool accept_move(Reader *reader, Move *move) {
  if (notation_accept(&reader->in, "go"))
    *move = (Move){MOVE_GO, read_state_mention(reader)};
  else if (notation_accept(&reader->in, "push"))
    *move = (Move){MOVE_PUSH, read_state_mention(reader)};
  else if (notation_accept(&reader->in, "pop"))
    *move = (Move){.kind = MOVE_POP};
  else
    return false;
  return true;
}

void read_on(Reader *reader) {
  Lexicon *lexicon = reader->lexicon;
  size_t first = lexicon->transitions.count;
  Move move = {0};
  do vec_push(&lexicon->transitions, (Transition){read_kind(reader), reader->section, move});
  while (!notation_at_end(&reader->in) && !accept_move(reader, &move));
  if (!move.kind) notation_expected(&reader->in, "'go', 'push' or 'pop'");
  for (size_t i = first; i < lexicon->transitions.count; i++)
    lexicon->transitions.items[i].move = move;
}
