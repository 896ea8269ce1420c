#include "expr.h"

Expr *expr_from_tree(ExprContext context, const Node *tree) {
  const Report *report = &context.runtime->unit->report;
  size_t errors = report->error_count;
  Expr *program = expr_read(context, tree);
  if (report->error_count == errors) expr_bind(context, program);
  if (report->error_count != errors) return NULL;
  expr_analyse_flow(program);
  return program;
}

void expr_walk(Expr *root, ExprVisit *enter, ExprVisit *leave, void *context) {
  typedef struct {
    ExprPlace place;
    uint32_t next_child;
  } Level;
  Vec(Level) path = {0};
  vec_push(&path, (Level){{root, NULL, 0}, 0});
  if (enter) enter(context, vec_last(&path).place);
  while (path.count) {
    Level *level = &vec_last(&path);
    Expr *expr = level->place.expr;
    if (level->next_child == expr->count) {
      if (leave) leave(context, level->place);
      path.count--;
      continue;
    }
    ExprPlace child = {expr->children[level->next_child], expr, level->next_child};
    level->next_child++;
    vec_push(&path, (Level){child, 0});
    if (enter) enter(context, child);
  }
  vec_free(&path);
}
