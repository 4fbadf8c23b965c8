/* `replace` of copying.py. */
#include "kernel.h"

/* Anything unusual, a misspelt field too, goes to the Python function. */
static PyObject *hand_on(PyObject *function, PyObject *const *values, Py_ssize_t count, PyObject *names)
{
    PyObject *positional = PyTuple_New(count), *named = PyDict_New(), *result = NULL;
    int failed = !positional || !named;
    for (Py_ssize_t n = 0; !failed && n < count; n++)
        failed = PyTuple_SetItem(positional, n, Py_NewRef(values[n]));
    for (Py_ssize_t n = 0; !failed && names && n < PyTuple_Size(names); n++)
        failed = PyDict_SetItem(named, PyTuple_GetItem(names, n), values[count + n]);
    if (!failed)
        result = PyObject_Call(function, positional, named);
    Py_XDECREF(positional);
    Py_XDECREF(named);
    return result;
}

static PyObject *replace(PyObject *setting, PyObject *const *values, Py_ssize_t count, PyObject *names)
{
    PyObject *kinds = PyTuple_GetItem(setting, 0), *reference = PyTuple_GetItem(setting, 1), *copy = NULL;
    int is_quick = count == 1 && names ? PySet_Contains(kinds, (PyObject *)Py_TYPE(values[0])) : 0;
    if (is_quick <= 0)
        return is_quick ? NULL : hand_on(reference, values, count, names);
    PyObject *before = PyObject_GenericGetDict(values[0], NULL), *fields = before ? PyDict_Copy(before) : NULL;
    int failed = !fields;
    for (Py_ssize_t n = 0; !failed && n < PyTuple_Size(names); n++)
        failed = PyDict_SetItem(fields, PyTuple_GetItem(names, n), values[1 + n]);
    if (!failed && PyDict_Size(fields) != PyDict_Size(before))
        copy = hand_on(reference, values, count, names);
    else if (!failed && (copy = PyType_GenericAlloc(Py_TYPE(values[0]), 0)) && PyObject_GenericSetDict(copy, fields, NULL))
        Py_CLEAR(copy);
    Py_XDECREF(before);
    Py_XDECREF(fields);
    return copy;
}

PyObject *quick_replace(PyObject *Py_UNUSED(module), PyObject *args)
{
    static PyMethodDef method = {"replace", (PyCFunction)(void (*)(void))replace, METH_FASTCALL | METH_KEYWORDS, NULL};
    PyObject *kinds, *reference;
    if (!PyArg_ParseTuple(args, "O!O", &PySet_Type, &kinds, &reference))
        return NULL;
    return PyCFunction_New(&method, args);
}
