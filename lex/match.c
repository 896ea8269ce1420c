// Trying every rule at every position would be ten times slower than a generated scanner. But the
// first byte of a token leaves only one or two rules that could match, so each state keeps a list
// of them for each byte. A list is made when its byte is first seen, which keeps start-up short.
#include "match.h"

typedef Vec(Candidate) Candidates;

// A state's own section, then those that it is like, then `any`.
typedef struct {
  StateSet sections[STATE_LIMIT];
  size_t count;
  StateSet all;
} Scope;

static void widen(Scope *scope, size_t state) {
  if (scope->all & state_set_of(state)) return;
  scope->sections[scope->count++] = state_set_of(state);
  scope->all |= state_set_of(state);
}

static Scope scope_of(const Lexicon *lexicon, const State *state) {
  Scope scope = {0};
  size_t next = (size_t)(state - lexicon->states.items);
  for (; !(scope.all & state_set_of(next)); next = lexicon->states.items[next].model)
    widen(&scope, next);
  if (!state->is_strict) widen(&scope, STATE_ANY);
  return scope;
}

StateSet match_scope(const Lexicon *lexicon, const State *state) {
  return scope_of(lexicon, state).all;
}

static Move move_in_section(const Lexicon *lexicon, StateSet section, Symbol kind) {
  Move on_group = {0}, on_kind = {0};
  vec_each (transition, &lexicon->transitions) {
    if (!(transition->states & section)) continue;
    const Group *group = lexicon_group(lexicon, transition->subject);
    if (group && symbols_contain(&group->kinds, kind)) on_group = transition->move;
    if (transition->subject == kind) on_kind = transition->move;
  }
  return on_group.kind ? on_group : on_kind;
}

static Move move_after(const Lexicon *lexicon, const Scope *scope, const Rule *rule) {
  Move move = rule->move;
  for (size_t i = 0; i < scope->count && !move.kind; i++)
    move = move_in_section(lexicon, scope->sections[i], rule->kind);
  return move;
}

static bool may_start(const Rule *rule, char byte) {
  if (rule->is_caseless) return ascii_lower(rule->literal.chars[0]) == ascii_lower(byte);
  if (rule->literal.length) return rule->literal.chars[0] == byte;
  if (!rule->pattern) return rule->comment.opener.chars[0] == byte;
  // PCRE2 cannot be asked about a part of a character.
  return (uint8_t)byte >= 0x80 || regex_may_start(rule->pattern, (Text){&byte, 1});
}

static void add_candidates(Candidates *list, const Lexicon *lexicon, const Scope *scope, char byte,
                           bool literals) {
  for (size_t i = 0; i < scope->count; i++)
    vec_each (entry, &lexicon->rules) {
      const Rule *rule = *entry;
      if (!(rule->states & scope->sections[i]) || (rule->literal.length > 0) != literals) continue;
      if (may_start(rule, byte))
        vec_push(list, (Candidate){rule, move_after(lexicon, scope, rule)});
    }
}

const Candidate *match_list_candidates(const Lexicon *lexicon, const State *state, uint8_t byte) {
  Scope scope = scope_of(lexicon, state);
  Candidates list = {0};
  add_candidates(&list, lexicon, &scope, (char)byte, true);
  add_candidates(&list, lexicon, &scope, (char)byte, false);
  vec_push(&list, (Candidate){0});
  state->candidates[byte] = vec_keep(&list, lexicon->arena);
  vec_free(&list);
  return state->candidates[byte];
}

// The length of the comment at the start of `rest`, or 0 if it is not closed.
static size_t closed_length(const CommentSyntax *comment, Text rest) {
  size_t depth = 1;
  for (size_t at = comment->opener.length; at < rest.length;) {
    if (text_has_at(rest, at, comment->closer)) {
      at += comment->closer.length;
      if (--depth == 0) return at;
    } else if (comment->nests && text_has_at(rest, at, comment->opener)) {
      at += comment->opener.length;
      depth++;
    } else {
      at++;
    }
  }
  return 0;
}

static size_t line_length(Text rest) {
  const char *end = memchr(rest.chars, '\n', rest.length);
  return end ? (size_t)(end - rest.chars) : rest.length;
}

Match match_comment(const Candidate *candidate, Text text, size_t offset) {
  const Rule *rule = candidate->rule;
  const CommentSyntax *comment = &rule->comment;
  uint32_t length = rule->pattern ? regex_match(rule->pattern, text, offset) : 0;
  if (length || !comment->opener.length || !text_has_at(text, offset, comment->opener))
    return (Match){candidate, length, length == PATTERN_GAVE_UP ? MATCH_GAVE_UP : MATCH_WHOLE};

  Text rest = {text.chars + offset, text.length - offset};
  length = (uint32_t)(comment->closer.length ? closed_length(comment, rest) : line_length(rest));
  if (length == 0) return (Match){candidate, (uint32_t)rest.length, MATCH_UNCLOSED};
  // Where a pattern has refused the text, the delimiters only tell whether it is unclosed.
  return (Match){candidate, rule->pattern ? 0 : length, MATCH_WHOLE};
}
