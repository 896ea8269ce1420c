// What every call of the engine starts and ends with.

#include "engine.h"
#include "lib/home.h"
#include "lib/plugin.h"
#include "lib/record.h"
#include "show/styles.h"

// The build defines it as X(symbol, "name") for each plugin that it links in.
#ifndef EACH_PLUGIN
#define EACH_PLUGIN(X)
#endif

// Kept from one call to the next, because its tables take longer to build than a check takes.
static Language *open_language;
static Buffer answer;

void engine_start(const char *home) {
  home_set(home);
  report_program_name = "lw";
#define REGISTER(symbol, name)                                                                     \
  extern const Plugin lw_plugin_##symbol;                                                          \
  plugin_register(name, &lw_plugin_##symbol);
  EACH_PLUGIN(REGISTER)
}

static void add_text_field(const char *before, const char *key, const char *text) {
  buffer_format(&answer, "%s\"%s\":", before, key);
  json_add_text(&answer, text_of(text));
}

static void add_symbols_field(const char *key, const Symbols *symbols) {
  buffer_format(&answer, ",\"%s\":[", key);
  vec_each (symbol, symbols) {
    if (symbol != symbols->items) buffer_add_byte(&answer, ',');
    json_add_text(&answer, symbol_text(*symbol));
  }
  buffer_add_byte(&answer, ']');
}

static const char *separator(void) { return vec_last(&answer) == '[' ? "" : ","; }

static void add_language(const Language *language) {
  Symbols lineage = {0};
  for (const Language *owner = language; owner; owner = owner->parent)
    vec_push(&lineage, symbol_of(owner->name));
  buffer_add_string(&answer, separator());
  add_text_field("{", "name", language->name);
  add_text_field(",", "title", language->title);
  add_symbols_field("extensions", &language->extensions);
  add_symbols_field("levels", &language->levels);
  add_symbols_field("lineage", &lineage);
  buffer_add_byte(&answer, '}');
  vec_free(&lineage);
}

const char *engine_languages(void) {
  Report ignored = {0};
  Symbols names = language_names();
  answer.count = 0;
  buffer_add_byte(&answer, '[');
  vec_each (name, &names) {
    Language *language = language_open(&ignored, symbol_name(*name));
    if (language) add_language(language);
    language_free(language);
  }
  buffer_add_byte(&answer, ']');
  vec_free(&names);
  report_free(&ignored);
  return buffer_string(&answer);
}

void engine_forget_language(void) {
  language_free(open_language);
  open_language = NULL;
}

const Source *job_begin(Unit *unit, const char *language, const char *path) {
  if (open_language && strcmp(open_language->name, language) != 0) engine_forget_language();
  if (!open_language) open_language = language_open(&unit->report, language);
  if (!(unit->language = open_language)) return NULL;
  return report_read_source(&unit->report, path);
}

static void add_problems(const Report *report) {
  static const char *const severities[] = {"error", "warning", "note", "hint"};
  vec_each (diagnostic, &report->diagnostics) {
    const Source *source = sources_find(&report->sources, diagnostic->span.start);
    buffer_add_string(&answer, separator());
    add_text_field("{", "severity", severities[diagnostic->severity]);
    add_text_field(",", "message", diagnostic->message);
    if (source) {
      add_text_field(",", "file", source->name);
      buffer_format(&answer, ",\"at\":[%u,%u]", diagnostic->span.start - source->base + 1,
                    diagnostic->span.end - source->base + 1);
    }
    buffer_add_byte(&answer, '}');
  }
}

static void add_reports(const Unit *unit) {
  Buffer messages = {0};
  buffer_add_string(&answer, ",\"problems\":[");
  if (unit->language) {
    add_problems(&unit->language->report);
    report_write(&unit->language->report, &messages, false);
  }
  add_problems(&unit->report);
  report_write(&unit->report, &messages, false);
  add_text_field("],", "messages", buffer_string(&messages));
  vec_free(&messages);
}

static void add_styles(const Unit *unit) {
  buffer_add_string(&answer, ",\"styles\":[");
  vec_each (source, &unit->report.sources.files) {
    buffer_add_string(&answer, separator());
    styles_add_json(&answer, unit->language, *source);
  }
  buffer_add_byte(&answer, ']');
}

const char *job_end(Unit *unit) {
  answer.count = 0;
  buffer_format(&answer, "{\"status\":%d", unit_status(unit));
  add_reports(unit);
  if (unit->language) add_styles(unit);
  if (unit->language) add_symbols_field("levels", &unit->language->levels);
  buffer_add_byte(&answer, '}');
  unit_free(unit);
  return buffer_string(&answer);
}
