// The protocol's course: the greeting, documents that open, change and close, requests about them,
// and the farewell. One message is dealt with at a time, and every change is analysed at once.
#include "server.h"

#include "feature.h"
#include "lib/cli.h"
#include "lib/envelope.h"

enum {
  PARSE_ERROR = -32700,
  INVALID_REQUEST = -32600,
  METHOD_NOT_FOUND = -32601,
  INVALID_PARAMETERS = -32602,
  SERVER_NOT_INITIALIZED = -32002,
  REQUEST_FAILED = -32803,
};
enum { SYNC_WHOLE_TEXT = 1, MESSAGE_WARNING = 2 };

typedef struct {
  FILE *output;
  const char *language;
  Documents documents;
  enum { WAITING, SERVING, SHUT_DOWN } phase;
  bool has_exited;
} Server;

static const struct {
  const char *method;
  Feature *answer;
  bool needs_position;
} features[] = {
    {"textDocument/semanticTokens/full", feature_semantic_tokens, false},
    {"textDocument/definition", feature_definition, true},
    {"textDocument/references", feature_references, true},
    {"textDocument/documentHighlight", feature_highlights, true},
    {"textDocument/documentSymbol", feature_symbols, false},
    {"textDocument/hover", feature_hover, true},
    {"textDocument/completion", feature_completion, true},
    {"textDocument/prepareRename", feature_prepare_rename, true},
    {"textDocument/rename", feature_rename, true},
    {"textDocument/formatting", feature_formatting, false},
};

static json_t *greeting(void) {
  json_t *capabilities =
      json_pack("{ss s{sb si sb} s{so sb} s{sb} s{}}", "positionEncoding", "utf-16",
                "textDocumentSync", "openClose", true, "change", SYNC_WHOLE_TEXT, "save", true,
                "semanticTokensProvider", "legend", semantic_tokens_legend(), "full", true,
                "renameProvider", "prepareProvider", true, "completionProvider");
  static const char *const plain[] = {
      "definitionProvider",     "referencesProvider", "documentHighlightProvider",
      "documentSymbolProvider", "hoverProvider",      "documentFormattingProvider"};
  for (size_t i = 0; i < COUNT_OF(plain); i++)
    json_object_set_new(capabilities, plain[i], json_true());
  return json_pack("{so s{ss ss}}", "capabilities", capabilities, "serverInfo", "name", "lw",
                   "version", LW_VERSION);
}

static void reply(Server *server, json_t *id, json_t *result) {
  envelope_write(server->output,
                 json_pack("{ss sO so?}", "jsonrpc", "2.0", "id", id, "result", result));
}

static void refuse(Server *server, json_t *id, int code, const char *message) {
  envelope_write(server->output, json_pack("{ss sO? s{si ss}}", "jsonrpc", "2.0", "id", id, "error",
                                           "code", code, "message", message));
}

static void notify(Server *server, const char *method, json_t *parameters) {
  envelope_write(server->output,
                 json_pack("{ss ss so}", "jsonrpc", "2.0", "method", method, "params", parameters));
}

static void publish(Server *server, const Document *document, json_t *diagnostics) {
  notify(server, "textDocument/publishDiagnostics",
         json_pack("{ss sI so}", "uri", document->uri, "version", document->version, "diagnostics",
                   diagnostics));
}

static const json_t *about_document(const json_t *parameters, const char *key) {
  return json_object_get(json_object_get(parameters, "textDocument"), key);
}

static Document **find_document(Server *server, const json_t *parameters) {
  const char *uri = json_string_value(about_document(parameters, "uri"));
  vec_each (document, &server->documents)
    if (uri && strcmp((*document)->uri, uri) == 0) return document;
  return NULL;
}

static void take_text(Server *server, Document *document, const json_t *parameters,
                      const json_t *text) {
  if (!json_is_string(text)) return;
  document->version = json_integer_value(about_document(parameters, "version"));
  document_set_text(document, (Text){json_string_value(text), json_string_length(text)});
  publish(server, document, diagnostics_of(document));
}

static void close_document(Server *server, const json_t *parameters) {
  Document **document = find_document(server, parameters);
  if (!document) return;
  publish(server, *document, json_array());
  document_free(*document);
  *document = vec_pop(&server->documents);
}

static void open_document(Server *server, const json_t *parameters) {
  const char *uri = json_string_value(about_document(parameters, "uri"));
  if (!uri) return;
  close_document(server, parameters);
  Report report = {0};
  Document *document = document_new(&report, uri, server->language,
                                    json_string_value(about_document(parameters, "languageId")));
  if (document) {
    vec_push(&server->documents, document);
    take_text(server, document, parameters, about_document(parameters, "text"));
  } else if (report.diagnostics.count) {
    notify(server, "window/showMessage",
           json_pack("{si ss+}", "type", MESSAGE_WARNING, "message",
                     "lw: ", report.diagnostics.items[0].message));
  }
  report_free(&report);
}

static void change_document(Server *server, const json_t *parameters) {
  Document **document = find_document(server, parameters);
  const json_t *changes = json_object_get(parameters, "contentChanges");
  const json_t *last = json_array_get(changes, json_array_size(changes) - 1);
  if (document) take_text(server, *document, parameters, json_object_get(last, "text"));
}

static void refresh_others(Server *server, const json_t *parameters) {
  Document **saved = find_document(server, parameters);
  vec_each (document, &server->documents) {
    if (document == saved) continue;
    document_refresh(*document);
    publish(server, *document, diagnostics_of(*document));
  }
}

static void take_notification(Server *server, Text method, const json_t *parameters) {
  if (text_is(method, "exit")) server->has_exited = true;
  if (server->phase != SERVING) return;
  if (text_is(method, "textDocument/didOpen")) open_document(server, parameters);
  if (text_is(method, "textDocument/didChange")) change_document(server, parameters);
  if (text_is(method, "textDocument/didSave")) refresh_others(server, parameters);
  if (text_is(method, "textDocument/didClose")) close_document(server, parameters);
}

static void ask_feature(Server *server, json_t *id, Feature *answer, const json_t *parameters) {
  Document **document = find_document(server, parameters);
  const Analysis *analysis = document ? (*document)->analysis : NULL;
  if (!analysis || !analysis->lexicon) {
    reply(server, id, NULL);
    return;
  }
  Request request = {&server->documents, *document, analysis, parameters, .name = NULL};
  request.position = position_from_json(analysis->source, json_object_get(parameters, "position"));
  request.name = analysis_name_at(analysis, request.position);
  json_t *result = answer(&request);
  if (request.refusal) {
    refuse(server, id, REQUEST_FAILED, request.refusal);
    json_decref(result);
  } else {
    reply(server, id, result);
  }
  arena_free(&request.arena);
}

static void serve_request(Server *server, json_t *id, Text method, const json_t *parameters) {
  size_t i = 0;
  while (i < COUNT_OF(features) && !text_is(method, features[i].method)) i++;
  if (i == COUNT_OF(features))
    refuse(server, id, METHOD_NOT_FOUND, "there is no such method");
  else if (features[i].needs_position && !json_is_object(json_object_get(parameters, "position")))
    refuse(server, id, INVALID_PARAMETERS, "the request has no position");
  else
    ask_feature(server, id, features[i].answer, parameters);
}

static void take_request(Server *server, json_t *id, Text method, const json_t *parameters) {
  if (server->phase == WAITING && text_is(method, "initialize")) {
    server->phase = SERVING;
    reply(server, id, greeting());
  } else if (server->phase == WAITING) {
    refuse(server, id, SERVER_NOT_INITIALIZED, "'initialize' must come first");
  } else if (server->phase == SHUT_DOWN) {
    refuse(server, id, INVALID_REQUEST, "the server is shut down");
  } else if (text_is(method, "shutdown")) {
    server->phase = SHUT_DOWN;
    reply(server, id, NULL);
  } else {
    serve_request(server, id, method, parameters);
  }
}

static void take_message(Server *server, const json_t *message) {
  json_t *id = json_object_get(message, "id"), *parameters = json_object_get(message, "params");
  const char *method = json_string_value(json_object_get(message, "method"));
  if (!message)
    refuse(server, NULL, PARSE_ERROR, "the message is no JSON");
  else if (!method)
    refuse(server, id, INVALID_REQUEST, "the message has no method");
  else if (id)
    take_request(server, id, text_of(method), parameters);
  else
    take_notification(server, text_of(method), parameters);
}

Status server_run(FILE *input, FILE *output, const char *language) {
  Server server = {.output = output, .language = language};
  EnvelopeOutcome outcome = ENVELOPE_MESSAGE;
  while (!server.has_exited && !ferror(output)) {
    json_t *message = NULL;
    outcome = envelope_read(input, &message);
    if (outcome == ENVELOPE_END || outcome == ENVELOPE_BROKEN) break;
    take_message(&server, message);
    json_decref(message);
  }
  vec_each (document, &server.documents) document_free(*document);
  vec_free(&server.documents);
  if (outcome == ENVELOPE_BROKEN) return STATUS_USAGE;
  // The protocol asks for status 1 if the editor leaves without a 'shutdown'.
  return server.phase == SHUT_DOWN ? STATUS_OK : STATUS_PROGRAM;
}
