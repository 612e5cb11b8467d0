# Helpers for looking at one method's records.
# shellcheck shell=bash

# method_of NAME: the records of the methods with this name, from standard input.
method_of() {
    awk -v name="$1" '$1 == "method" || $1 == "endclass" { inside = $2 == name } inside'
}

# stream_of CODE-RECORD...: a stream with one method, `static void m(int)`.
stream_of() {
    printf '%s\n' 'vlift-records 1' 'class T' 'version 49 0' 'extends java/lang/Object' 'method m (I)V static' \
        'code stack 2 locals 3' "$@" endclass end
}
