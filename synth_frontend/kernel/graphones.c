/* `Ngrams.cost` and `likeliest_graphones` of words/letter_to_sound/. */
#include "kernel.h"

#include <string.h>

enum { EDGE = 0, UNSEEN_COST = 150, MARGIN = 90, NO_BOUND = 1 << 30 };
enum { LONGEST_HISTORY = 16, MOST_LETTERS = 64, WIDEST_BEAM = 16, MOST_GRAPHONES = 1024 };
enum { GRAPHONE, COST, BACKOFF, FIRST_CHILD, PRIMARY, TRIE_ARRAYS };

typedef struct {
    const uint16_t *graphone;
    const uint8_t *cost, *backoff;
    const uint32_t *first_child;
    const uint8_t *primary;
    size_t nodes, graphones;
} Trie;

/* The root, 0, ends a history. */
typedef struct { uint32_t nodes[LONGEST_HISTORY]; } History;
typedef struct { int cost; History history; uint16_t graphones[MOST_LETTERS]; } Path;
typedef struct { int count; Path paths[WIDEST_BEAM]; } Paths;
typedef struct { int cost, graphone; const Path *from; } Step;
typedef struct { int count; Step steps[WIDEST_BEAM + 1]; } Steps;
typedef struct { uint16_t low, high; } Letter;

static int open_trie(const Py_buffer *arrays, Trie *trie)
{
    size_t nodes = arrays[COST].len, graphones = arrays[PRIMARY].len;
    *trie = (Trie){arrays[GRAPHONE].buf, arrays[COST].buf, arrays[BACKOFF].buf, arrays[FIRST_CHILD].buf, arrays[PRIMARY].buf, nodes, graphones};
    return nodes && graphones <= MOST_GRAPHONES && (size_t)arrays[GRAPHONE].len == nodes * sizeof(uint16_t)
        && (size_t)arrays[BACKOFF].len == nodes && (size_t)arrays[FIRST_CHILD].len == (nodes + 1) * sizeof(uint32_t);
}

static size_t children_end(const Trie *trie, size_t node)
{
    return trie->first_child[node + 1] < trie->nodes ? trie->first_child[node + 1] : trie->nodes;
}

/* The node's first child whose graphone is not below this one. */
static size_t child_from(const Trie *trie, size_t node, int graphone)
{
    size_t low = trie->first_child[node], high = children_end(trie, node);
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (trie->graphone[middle] < graphone)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Gives the next graphone's cost, and moves the history on. */
static int step(const Trie *trie, History *history, int graphone)
{
    History after = {{0}};
    int cost = 0, found = 0;
    for (const uint32_t *node = history->nodes;; node++) {
        size_t child = child_from(trie, *node, graphone);
        if (child < children_end(trie, *node) && trie->graphone[child] == graphone) {
            cost += found ? 0 : trie->cost[child];
            if (found < LONGEST_HISTORY - 1)
                after.nodes[found++] = (uint32_t)child;
        } else if (!found)
            cost += trie->backoff[*node];
        if (!*node)
            break;
    }
    *history = after;
    return found ? cost : UNSEEN_COST;
}

static History start(const Trie *trie)
{
    History history = {{0}};
    step(trie, &history, EDGE);
    return history;
}

/* As Python orders the tuples, so that ties fall the same way. */
static int precedes(Step a, Step b, int by_history)
{
    if (a.cost != b.cost || a.graphone != b.graphone)
        return a.cost != b.cost ? a.cost < b.cost : a.graphone < b.graphone;
    for (int n = 0; by_history && n < LONGEST_HISTORY; n++)
        if (a.from->history.nodes[n] != b.from->history.nodes[n])
            return a.from->history.nodes[n] < b.from->history.nodes[n];
    for (int n = 0; n < MOST_LETTERS; n++)
        if (a.from->graphones[n] != b.from->graphones[n])
            return a.from->graphones[n] < b.from->graphones[n];
    return 0;
}

static void insert(Steps *best, Step new, int beam, int by_history)
{
    int place = best->count;
    for (; place && precedes(new, best->steps[place - 1], by_history); place--)
        best->steps[place] = best->steps[place - 1];
    best->steps[place] = new;
    best->count += best->count < beam;
}

static int bound_of(const Steps *best, int beam)
{
    if (!best->count)
        return NO_BOUND;
    int margin = best->steps[0].cost + MARGIN, worst = best->steps[best->count - 1].cost;
    return best->count == beam && worst < margin ? worst : margin;
}

/* `stressed` is NULL if steps with a primary stress are not wanted. */
static void extend(const Trie *trie, const Paths *from, Letter letter, int beam, Steps *plain, Steps *stressed)
{
    int bound = NO_BOUND, wants_primary = stressed && memchr(trie->primary + letter.low, 1, letter.high - letter.low);
    for (const Path *path = from->paths; path < from->paths + from->count && path->cost <= bound; path++) {
        int limit = from->paths->cost + MARGIN < bound ? from->paths->cost + MARGIN : bound, so_far = path->cost;
        uint8_t seen[MOST_GRAPHONES];
        memset(seen + letter.low, 0, letter.high - letter.low);
        for (const uint32_t *node = path->history.nodes;; node++) {
            size_t child = child_from(trie, *node, letter.low), end = children_end(trie, *node);
            for (; child < end && trie->graphone[child] >= letter.low && trie->graphone[child] < letter.high; child++) {
                Step next = {so_far + trie->cost[child], trie->graphone[child], path};
                Steps *best = trie->primary[next.graphone] ? stressed : plain;
                if (!seen[next.graphone] && next.cost <= bound && best)
                    insert(best, next, beam, 1);
                seen[next.graphone] = 1;
            }
            so_far += trie->backoff[*node];
            if (!*node || so_far > limit)
                break;
        }
        bound = bound_of(plain, beam);
        if (wants_primary && bound_of(stressed, beam) > bound)
            bound = bound_of(stressed, beam);
    }
}

static void take(const Trie *trie, const Steps *best, size_t place, Paths *into)
{
    for (into->count = 0; into->count < best->count; into->count++) {
        Step next = best->steps[into->count];
        if (next.cost > best->steps[0].cost + MARGIN)
            break;
        Path *path = into->paths + into->count;
        *path = *next.from;
        path->cost = next.cost, path->graphones[place] = (uint16_t)next.graphone;
        step(trie, &path->history, next.graphone);
    }
}

static PyObject *listed(const Steps *ended, size_t length)
{
    PyObject *readings = PyList_New(ended->count);
    for (int n = 0; readings && n < ended->count; n++) {
        PyObject *reading = PyTuple_New(length);
        int failed = !reading || PyList_SetItem(readings, n, reading);
        for (size_t place = 0; !failed && place < length; place++) {
            PyObject *number = PyLong_FromLong(ended->steps[n].from->graphones[place]);
            failed = !number || PyTuple_SetItem(reading, place, number);
        }
        if (failed)
            Py_CLEAR(readings);
    }
    return readings;
}

static PyObject *search(const Trie *trie, const Letter *letters, size_t length, int beam)
{
    Paths unstressed[2], stressed[2]; /* before a letter and after it, by turns */
    unstressed[0].paths[0] = (Path){.history = start(trie)};
    unstressed[0].count = 1, stressed[0].count = 0;
    for (size_t place = 0; place < length; place++) {
        Steps staying = {0}, gaining = {0};
        extend(trie, stressed + place % 2, letters[place], beam, &gaining, NULL);
        extend(trie, unstressed + place % 2, letters[place], beam, &staying, &gaining);
        take(trie, &staying, place, unstressed + (place + 1) % 2);
        take(trie, &gaining, place, stressed + (place + 1) % 2);
    }
    Paths *last = (stressed[length % 2].count ? stressed : unstressed) + length % 2;
    Steps ended = {0};
    for (Path *path = last->paths; path < last->paths + last->count; path++)
        insert(&ended, (Step){path->cost + step(trie, &path->history, EDGE), EDGE, path}, beam, 0);
    return listed(&ended, length);
}

PyObject *likeliest_graphones(PyObject *Py_UNUSED(module), PyObject *args)
{
    Py_buffer all[TRIE_ARRAYS + 1], *spelling = all + TRIE_ARRAYS;
    Letter letters[MOST_LETTERS];
    Trie trie;
    int beam;
    if (!PyArg_ParseTuple(args, "y*y*y*y*y*y*i", all, all + 1, all + 2, all + 3, all + 4, spelling, &beam))
        return NULL;
    size_t length = spelling->len / sizeof *letters;
    int fitting = open_trie(all, &trie) && length <= MOST_LETTERS && beam > 0 && beam <= WIDEST_BEAM;
    for (size_t n = 0; fitting && n < length; n++) {
        memcpy(letters + n, (const char *)spelling->buf + n * sizeof *letters, sizeof *letters);
        fitting = letters[n].low <= letters[n].high && letters[n].high <= trie.graphones;
    }
    PyObject *readings = fitting ? search(&trie, letters, length, beam) : NULL;
    Py_XDECREF(finish(all, TRIE_ARRAYS + 1, fitting));
    return readings;
}

PyObject *graphones_cost(PyObject *Py_UNUSED(module), PyObject *args)
{
    Py_buffer all[TRIE_ARRAYS];
    PyObject *graphones;
    Trie trie;
    if (!PyArg_ParseTuple(args, "y*y*y*y*y*O!", all, all + 1, all + 2, all + 3, all + 4, &PyList_Type, &graphones))
        return NULL;
    int fitting = open_trie(all, &trie);
    long long total = 0;
    if (fitting) {
        History history = start(&trie);
        for (Py_ssize_t n = 0; !PyErr_Occurred() && n < PyList_Size(graphones); n++) {
            long graphone = PyLong_AsLong(PyList_GetItem(graphones, n));
            total += step(&trie, &history, graphone >= 0 && graphone < MOST_GRAPHONES ? (int)graphone : -1);
        }
        total += step(&trie, &history, EDGE);
    }
    Py_XDECREF(finish(all, TRIE_ARRAYS, fitting));
    return PyErr_Occurred() ? NULL : PyLong_FromLongLong(total);
}
