#!/usr/bin/env bats
# What a stranger does: clone, build, install or package, delete the clone, and use what is installed.
load ../helpers

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    unset BUILD # the clone has its own
    git clone -q "file://$ROOT" 'a clone'
    printf '#!/bin/sh\necho "$*" >>"%s/compiled"\nexec cc "$@"\n' "$PWD" >my-cc
    chmod +x my-cc
    MAKEFLAGS='' make -s -C 'a clone' -j"$(nproc)" install PREFIX="$PWD/my tools" CC="$PWD/my-cc" \
        CFLAGS='-O1 -DMY_FLAG' LDFLAGS=-Wl,-z,now >&2
    MAKEFLAGS='' make -s -C 'a clone' deb >&2
    dpkg-deb --extract 'a clone'/build/vlift_*.deb 'my package'
    dpkg-deb --field 'a clone'/build/vlift_*.deb Depends >depends
    rm -rf 'a clone'
}

does_main_job() {
    PATH=$1/bin:/usr/bin:/bin
    compile classes -cp "$1/lib/vlift/annotation.jar" "$1/share/doc/vlift/examples/blog/Blog.java"
    jar --create --file app.jar --main-class Blog -C classes .
    unzip -p app.jar | cfparse | vblocks | liftbits | emit | jarpack >all.jar
    java -Dvlift.report=report -jar all.jar
    agrees_with_plain report SMILEY,WEATHER -jar app.jar
    vcheck --sample 2 -jar app.jar
}

@test "make install honours CC, CFLAGS and LDFLAGS, and its tree runs" {
    assert_contains "$(<"$BATS_FILE_TMPDIR/compiled")" -DMY_FLAG
    assert_contains "$(readelf -d "$BATS_FILE_TMPDIR/my tools/bin/vdrive")" BIND_NOW
    does_main_job "$BATS_FILE_TMPDIR/my tools"
}

@test "the tables are installed where the manual's links point" {
    cd "$BATS_FILE_TMPDIR/my tools/share/doc/vlift/docs"
    run -0 grep -oh '\.\./models/[a-z.]*' ./*.md
    assert_contains "$output" barrier.table
    xargs ls <<<"$output"
}

@test "the package names its dependencies, and its files run" {
    for package in libbdd libzip unzip runtime-headless; do
        assert_contains "$(<"$BATS_FILE_TMPDIR/depends")" $package
    done
    does_main_job "$BATS_FILE_TMPDIR/my package/usr"
}
