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

typedef struct {
  ExprPlace place;
  uint32_t next_child;
} Level;

static Level arrive(ExprPlace place, ExprEnter *enter, void *context) {
  return (Level){place, enter(context, place) ? 0 : place.expr->count};
}

void expr_walk(Expr *root, ExprEnter *enter, ExprLeave *leave, void *context) {
  Vec(Level) path = {0};
  vec_push(&path, arrive((ExprPlace){root, NULL, 0}, enter, context));
  while (path.count) {
    Expr *expr = vec_last(&path).place.expr;
    uint32_t index = vec_last(&path).next_child++;
    if (index < expr->count) {
      vec_push(&path, arrive((ExprPlace){expr->children[index], expr, index}, enter, context));
    } else {
      if (leave) leave(context, vec_last(&path).place);
      path.count--;
    }
  }
  vec_free(&path);
}
