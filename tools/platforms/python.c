/* python.exe only hands its arguments to the DLL. */
#include <windows.h>

int Py_Main(int count, wchar_t **arguments);

int wmain(int count, wchar_t **arguments)
{
    /* Python's C runtime is not ours. Only in a console program do children inherit its dup2. */
    void (*set_app_type)(int) = (void *)GetProcAddress(GetModuleHandleA("ucrtbase"), "_set_app_type");
    set_app_type(1);
    return Py_Main(count, arguments);
}
