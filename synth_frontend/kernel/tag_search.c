/* `best_path` of tagging/search.py. */
#include "kernel.h"

enum { BEAM = 5, MOST_TAGS = 64 };

typedef struct {
    double score;
    uint8_t clause, before_last, last;
    uint8_t parent; /* its place in the beam before */
} Path;

typedef struct {
    Path paths[BEAM];
    size_t count;
} Beam;

typedef struct {
    const float *transitions;
    const uint8_t *after; /* [clause state, tag] */
    size_t tag_count;
} Model;

/* Takes every path on by every tag whose score reaches `least`, and keeps the best few. */
static void advance(const Model *model, const Beam *beam, const float *scores, float least, Beam *next)
{
    Path reached[BEAM * MOST_TAGS];
    size_t count = 0, tags = model->tag_count;
    for (uint8_t parent = 0; parent < beam->count; parent++) {
        const Path *path = beam->paths + parent;
        const float *by_tags = model->transitions + (path->before_last * tags + path->last) * tags;
        const float *by_clause = model->transitions + ((tags + path->clause) * tags + path->last) * tags;
        for (uint8_t tag = 0; tag < tags; tag++) {
            if (scores[tag] < least)
                continue;
            double score = path->score + scores[tag] + by_tags[tag] + by_clause[tag];
            Path longer = {score, model->after[path->clause * tags + tag], path->last, tag, parent}, *same = reached;
            while (same < reached + count
                   && (same->last != tag || same->before_last != path->last || same->clause != longer.clause))
                same++;
            if (same == reached + count)
                reached[count++] = longer;
            else if (score > same->score)
                *same = longer;
        }
    }
    for (next->count = 0; next->count < BEAM && count; count--) {
        size_t best = 0;
        for (size_t n = 1; n < count; n++)
            best = reached[n].score > reached[best].score ? n : best;
        next->paths[next->count++] = reached[best];
        memmove(reached + best, reached + best + 1, (count - best - 1) * sizeof *reached);
    }
}

/* `beams` has two more places than there are tokens, and the first is filled. */
static double search(const Model *model, const float *scores, size_t tokens, float margin, Beam *beams, uint8_t *tags)
{
    for (size_t token = 0; token < tokens; token++, scores += model->tag_count) {
        float best = scores[0];
        for (size_t tag = 1; tag < model->tag_count; tag++)
            best = scores[tag] > best ? scores[tag] : best;
        advance(model, beams + token, scores, best - margin, beams + token + 1);
    }
    float only_the_edge[MOST_TAGS];
    for (size_t tag = 0; tag < model->tag_count; tag++)
        only_the_edge[tag] = tag == beams->paths->last ? 0.f : -1.f;
    advance(model, beams + tokens, only_the_edge, 0, beams + tokens + 1);
    const Path *end = beams[tokens + 1].paths, *path = end;
    for (size_t token = tokens; token > 0; token--) {
        path = beams[token].paths + path->parent;
        tags[token - 1] = path->last;
    }
    return end->score;
}

PyObject *search_tags(PyObject *Py_UNUSED(module), PyObject *args)
{
    Py_buffer all[4];
    Path first = {0};
    float margin;
    if (!PyArg_ParseTuple(args, "(bbb)fy*y*y*w*", &first.clause, &first.before_last, &first.last, &margin, all, all + 1,
                          all + 2, all + 3))
        return NULL;
    size_t tokens = COUNT(all[3], uint8_t), tags = tokens ? COUNT(all[2], float) / tokens : 0;
    size_t clauses = tags ? COUNT(all[0], uint8_t) / tags : 0;
    Model model = {.after = all[0].buf, .transitions = all[1].buf, .tag_count = tags};
    int fitting = tags <= MOST_TAGS && first.clause < clauses && first.before_last < tags && first.last < tags
                  && COUNT(all[1], float) == (tags + clauses) * tags * tags;
    for (size_t n = 0; fitting && n < clauses * tags; n++)
        fitting = model.after[n] < clauses;
    if (!fitting)
        return finish(all, 4, fitting);
    Beam *beams = PyMem_Calloc(tokens + 2, sizeof *beams);
    double score = 0;
    if (beams) {
        beams[0] = (Beam){{first}, 1};
        score = search(&model, all[2].buf, tokens, margin, beams, all[3].buf);
    }
    PyObject *result = beams ? PyFloat_FromDouble(score) : PyErr_NoMemory();
    PyMem_Free(beams);
    Py_DECREF(finish(all, 4, fitting));
    return result;
}
