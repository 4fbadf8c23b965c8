/* eSpeak's callback, which gathers samples and phoneme events. `_onSynth` of driver.py is the reference.
 *
 * What it gathers belongs to the process, as eSpeak's own state does, and driver.py's lock guards both.
 */
#define PY_SSIZE_T_CLEAN
#define Py_LIMITED_API 0x030B0000
#include <Python.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { LIST_TERMINATED = 0, PHONEME = 7 };

/* `espeak_EVENT` of speak_lib.h */
typedef struct {
    int type, identifier, text_position, length, audio_position, sample;
    void *user_data;
    char name[8];
} Event;

typedef struct {
    char *bytes;
    size_t size, room;
} Pile;

static Pile pcm, phonemes;
static int lacks_memory;

static void append(Pile *pile, const void *bytes, size_t size)
{
    if (pile->size + size > pile->room) {
        size_t room = 2 * (pile->size + size);
        char *larger = realloc(pile->bytes, room);
        if (!larger) {
            lacks_memory = 1;
            return;
        }
        pile->bytes = larger, pile->room = room;
    }
    memcpy(pile->bytes + pile->size, bytes, size);
    pile->size += size;
}

/* It runs without the GIL. */
static int gather(const int16_t *samples, int count, const Event *events)
{
    if (samples && count > 0)
        append(&pcm, samples, count * sizeof *samples);
    for (; events && events->type != LIST_TERMINATED; events++)
        if (events->type == PHONEME)
            append(&phonemes, events, sizeof *events);
    return 0;
}

static PyObject *py_forget(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(args))
{
    pcm.size = phonemes.size = lacks_memory = 0;
    Py_RETURN_NONE;
}

static PyObject *name_and_sample(const Event *event)
{
    const char *name = event->name, *end = memchr(name, 0, sizeof event->name);
    end = end ? end : name + sizeof event->name;
    while (name < end && strchr("',%=", *name)) /* stress marks */
        name++;
    return Py_BuildValue("Ni", PyUnicode_DecodeLatin1(name, end - name, NULL), event->sample);
}

static PyObject *py_gathered(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(args))
{
    if (lacks_memory)
        return PyErr_NoMemory();
    Py_ssize_t count = phonemes.size / sizeof(Event);
    PyObject *list = PyList_New(count);
    for (Py_ssize_t n = 0; list && n < count; n++) {
        PyObject *pair = name_and_sample((const Event *)phonemes.bytes + n);
        if (!pair || PyList_SetItem(list, n, pair) < 0)
            Py_CLEAR(list);
    }
    return list ? Py_BuildValue("NN", PyByteArray_FromStringAndSize(pcm.bytes, pcm.size), list) : NULL;
}

static PyObject *py_callback_address(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(args))
{
    return PyLong_FromUnsignedLongLong((uintptr_t)gather);
}

static PyMethodDef methods[] = {
    {"callback_address", py_callback_address, METH_NOARGS, "What to give to espeak_SetSynthCallback."},
    {"forget", py_forget, METH_NOARGS, "Starts a new utterance."},
    {"gathered", py_gathered, METH_NOARGS, "Its 16-bit samples, and each phoneme's name and first sample."},
    {NULL, NULL, 0, NULL},
};

static struct PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "_kernel", .m_methods = methods};

PyMODINIT_FUNC PyInit__kernel(void)
{
    return PyModule_Create(&definition);
}
