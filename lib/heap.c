// Small objects lie in pages of equal cells, and are allocated from a free list for their size.
// Large ones are blocks of their own. The mark is the low bit of an object's `type`.
#include "runtime.h"

enum {
  PAGE_SIZE = 32 << 10,
  LEAST_GROWTH = 1 << 20,    // Between collections; this much stays in the processor's cache.
  STRESSED_SIZE = 128 << 10, // Past this, collecting at every allocation would take for ever.
};

typedef struct Page {
  struct Page *next, *next_with_room;
  FreeCell *free_cells; // Until the allocator takes them.
  size_t cell_size, free_size;
  _Alignas(8) char cells[];
} Page;

typedef struct LargeObject {
  struct LargeObject *next;
  size_t size;
  _Alignas(8) char bytes[];
} LargeObject;

static size_t most(size_t a, size_t b) { return a > b ? a : b; }

static _Noreturn void exceed_limit(Runtime *runtime) {
  runtime_exceed(runtime, "the program needs more than %zu MB of memory",
                 runtime->heap.limit >> 20);
}

// Some of what is counted may be garbage that cannot be collected before the next poll. So the
// limit is exact after a collection, and has some slack in between.
void heap_require(Runtime *runtime, size_t size) {
  const Heap *heap = &runtime->heap;
  if (size > heap->limit || (uint64_t)heap->size + size > heap->limit + (uint64_t)heap->limit / 2)
    exceed_limit(runtime);
}

void heap_count(Runtime *runtime, size_t size) {
  heap_require(runtime, size);
  runtime->heap.size += size;
  if (runtime->heap.size > runtime->heap.next_collection) runtime->needs_attention = true;
}

static void *checked(Runtime *runtime, void *block) {
  if (!block) runtime_exceed(runtime, "the system has no more memory for the program");
  return block;
}

void *heap_resize(Runtime *runtime, void *block, size_t old_size, size_t new_size) {
  if (new_size > old_size)
    heap_count(runtime, new_size - old_size);
  else
    runtime->heap.size -= old_size - new_size;
  if (new_size) return checked(runtime, realloc(block, new_size));
  free(block);
  return NULL;
}

static size_t cell_count(const Page *page) { return (PAGE_SIZE - sizeof *page) / page->cell_size; }

static Page *add_page(Runtime *runtime, size_t cell_size) {
  Page *page = checked(runtime, malloc(PAGE_SIZE));
  *page = (Page){.next = runtime->heap.pages, .cell_size = cell_size};
  runtime->heap.pages = page;
  page->free_cells = (FreeCell *)page->cells;
  for (size_t i = 1, count = cell_count(page); i <= count; i++) {
    char *next = page->cells + i * cell_size;
    *(FreeCell *)(next - cell_size) = (FreeCell){NULL, i < count ? (FreeCell *)next : NULL};
  }
  page->free_size = cell_count(page) * cell_size;
  return page;
}

// A page's free cells count as used all at once, which keeps counting out of `heap_allocate`.
static Object *allocate_small(Runtime *runtime, size_t size) {
  Heap *heap = &runtime->heap;
  size_t grains = heap_grains(size);
  Page *page = heap->pages_with_room[grains];
  if (!page) page = add_page(runtime, grains * HEAP_GRAIN);
  heap_count(runtime, page->free_size);
  heap->pages_with_room[grains] = page->next_with_room;
  heap->free_cells[grains] = page->free_cells->next;
  page->free_size = 0;
  return (Object *)page->free_cells;
}

static Object *allocate_large(Runtime *runtime, size_t size) {
  heap_require(runtime, size);
  LargeObject *large = heap_resize(runtime, NULL, 0, sizeof *large + size);
  *large = (LargeObject){runtime->heap.large_objects, sizeof *large + size};
  runtime->heap.large_objects = large;
  return (Object *)large->bytes;
}

void *heap_allocate_slowly(Runtime *runtime, const ObjectType *type, size_t size) {
  bool is_large = size > HEAP_LARGEST_SMALL || runtime->heap.stressed;
  Object *object = is_large ? allocate_large(runtime, size) : allocate_small(runtime, size);
  object->type = type;
  return object;
}

static bool is_marked(const Object *object) { return (uintptr_t)object->type & 1; }

static const ObjectType *flip_mark(const ObjectType *type) {
  return (const ObjectType *)((uintptr_t)type ^ 1);
}

void heap_mark_object(Runtime *runtime, const void *pointer) {
  Object *object = (Object *)pointer;
  if (!object || is_marked(object)) return;
  if (object->type->trace) vec_push(&runtime->heap.unscanned, object);
  object->type = flip_mark(object->type);
}

void heap_mark(Runtime *runtime, Value value) {
  if (is_object(value)) heap_mark_object(runtime, as_object(value));
}

// Says whether the object lives on.
static bool sweep_object(Runtime *runtime, Object *object) {
  if (is_marked(object)) {
    object->type = flip_mark(object->type);
    return true;
  }
  if (object->type && object->type->release) object->type->release(runtime, object);
  return false;
}

static void sweep_page(Runtime *runtime, Page *page) {
  FreeCell *free_cells = NULL;
  size_t free_count = 0, size = page->cell_size;
  for (size_t i = cell_count(page); i-- > 0;) {
    FreeCell *cell = (FreeCell *)(page->cells + i * size);
    if (sweep_object(runtime, (Object *)cell)) continue;
    *cell = (FreeCell){NULL, free_cells};
    free_cells = cell;
    free_count++;
  }
  runtime->heap.size -= free_count * size - page->free_size;
  page->free_cells = free_cells;
  page->free_size = free_count * size;
}

// Up to `kept_size` of empty pages are kept, since the program is likely to fill them again.
static void sweep_pages(Runtime *runtime, size_t kept_size) {
  Heap *heap = &runtime->heap;
  memset(heap->free_cells, 0, sizeof heap->free_cells);
  memset(heap->pages_with_room, 0, sizeof heap->pages_with_room);
  for (Page **link = &heap->pages, *page; (page = *link);) {
    sweep_page(runtime, page);
    bool is_empty = page->free_size == cell_count(page) * page->cell_size;
    if (is_empty && kept_size < PAGE_SIZE) {
      *link = page->next;
      free(page);
      continue;
    }
    if (is_empty) kept_size -= PAGE_SIZE;
    Page **with_room = &heap->pages_with_room[page->cell_size / HEAP_GRAIN];
    page->next_with_room = *with_room;
    if (page->free_cells) *with_room = page;
    link = &page->next;
  }
}

static void sweep_large_objects(Runtime *runtime) {
  for (LargeObject **link = &runtime->heap.large_objects, *large; (large = *link);) {
    if (sweep_object(runtime, (Object *)large->bytes)) {
      link = &large->next;
    } else {
      *link = large->next;
      heap_resize(runtime, large, large->size, 0);
    }
  }
}

// Letting the heap double makes the cost of collecting constant per allocation. Near the limit it
// grows less, but still by enough that the run ends instead of collecting for ever.
static size_t allowed_growth(const Heap *heap) {
  if (heap->stressed) return heap->size < STRESSED_SIZE ? 0 : heap->size / 16;
  size_t room = most(heap->limit - heap->size, heap->limit / 8);
  size_t growth = most(heap->size, LEAST_GROWTH);
  return growth < room ? growth : room;
}

void heap_start(Heap *heap, size_t limit) {
  *heap = (Heap){.limit = limit, .stressed = getenv("LW_GC_STRESS") != NULL};
  heap->next_collection = allowed_growth(heap);
}

void heap_collect(Runtime *runtime) {
  Heap *heap = &runtime->heap;
  runtime_mark_roots(runtime);
  while (heap->unscanned.count) {
    Object *object = vec_pop(&heap->unscanned);
    flip_mark(object->type)->trace(runtime, object);
  }
  sweep_pages(runtime, heap->size / 2 + LEAST_GROWTH);
  sweep_large_objects(runtime);
  if (heap->size > heap->limit) exceed_limit(runtime);
  heap->next_collection = heap->size + allowed_growth(heap);
}

void heap_free(Runtime *runtime) {
  sweep_pages(runtime, 0);
  sweep_large_objects(runtime);
  vec_free(&runtime->heap.unscanned);
}
