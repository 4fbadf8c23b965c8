#include "kernel.h"

PyObject *finish(Py_buffer *buffers, int count, int fitting)
{
    for (int n = 0; n < count; n++)
        PyBuffer_Release(buffers + n);
    return fitting ? Py_NewRef(Py_None) : PyErr_Format(PyExc_ValueError, "the arrays do not fit one another");
}

static PyMethodDef functions[] = {
    {"fill_record", (PyCFunction)(void (*)(void))fill_record, METH_FASTCALL, "Sets the named fields, even if frozen."},
    {"quick_replace", quick_replace, METH_VARARGS, "A `replace` for the kinds in a set, which hands others on."},
    {"replace_each", replace_each, METH_VARARGS, "Copies nested records, with new values for the innermost."},
    {"hash_features", hash_features, METH_VARARGS, "Fills the last array with each token's features' keys."},
    {"find_rows", find_rows, METH_VARARGS, "Fills the last array with each wanted key's place."},
    {"add_weights", add_weights, METH_VARARGS, "Adds each token's features' weights to the last array."},
    {"likeliest_graphones", likeliest_graphones, METH_VARARGS, "The best readings of some letters, by beam search."},
    {"graphones_cost", graphones_cost, METH_VARARGS, "The cost of one reading."},
    {"add_vectors", add_vectors, METH_VARARGS, "Adds each token's features' vectors to the last array."},
    {"apply_layer", apply_layer, METH_VARARGS, "Fills the last array with a layer's output for each row."},
    {"read_both_ways", read_both_ways, METH_VARARGS, "Fills the last array with an LSTM's two outputs for each token."},
    {"search_tags", search_tags, METH_VARARGS, "Fills the last array with the best tags, and gives their score."},
    {0},
};

static struct PyModuleDef planning = {PyModuleDef_HEAD_INIT, .m_name = "_kernel", .m_methods = functions};

PyMODINIT_FUNC PyInit__kernel(void)
{
    return PyModule_Create(&planning);
}
