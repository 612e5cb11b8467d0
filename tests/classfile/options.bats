#!/usr/bin/env bats
# How cfparse finds options.

load ../helpers
load helpers

setup_file() {
    compile "$BATS_FILE_TMPDIR/shop" "$FIXTURES/Settings.java"
}

setup() {
    common_setup
    SHOP=$BATS_FILE_TMPDIR/shop
}

# The option records that these flags add to the two annotated ones.
added_by() {
    cfparse "$@" "$SHOP" | grep '^option ' | sed 1,2d
}

@test "annotated fields are options, in order of declaration" {
    assert_equal "$(cfparse "$SHOP" | sed -n 2,4p | cut -d ' ' -f 1-8)" \
        'option AUDIT field shop/Settings AUDIT Z boolean
option mode field shop/Settings mode Lshop/Settings$Mode; values FAST
resource shop/'
}

@test "flags add options of every kind, in their order" {
    assert_equal "$(added_by --flag 'V=-v 2' --option shop.Settings.level=+1,-2 --env 'HOME=,/a\,b' \
        --property a.b=x=y --option shop.Settings.Inner.limit=5000000000 --option shop/Settings.rounding=UP,DOWN)" \
        'option V flag "-v 2" boolean
option level field shop/Settings level I values 1 -2
option HOME env HOME values "" /a,b
option a.b property a.b values x=y
option limit field shop/Settings$Base limit J values 5000000000
option rounding field shop/Settings rounding Ljava/math/RoundingMode; values UP DOWN'
}

@test "a flag narrows an annotated enum, and colliding names get their class" {
    run -0 cfparse --option shop.Settings.mode=SAFE --option 'shop.Settings$Inner.AUDIT' "$SHOP"
    assert_contains "$output" $'Mode; values SAFE\n'
    assert_contains "$output" 'option Settings.AUDIT '
    assert_contains "$output" 'option Settings$Inner.AUDIT '
}

@test "an options file is read as editors save it" {
    printf -- '# the shop\n--option shop.Settings.quiet  # hush\n\n--property="a b=é,2" \\\n --flag V=-v' >flags
    local wanted
    wanted=$(added_by --option shop.Settings.quiet --property 'a b=é,2' --flag V=-v)
    assert_equal "$(added_by --options flags)" "$wanted"
    sed 's/$/\r/' flags | iconv -f UTF-8 -t UTF-16 >wide
    assert_equal "$(added_by --options wide)" "$wanted"
    refuses 1 "line 2: expected --option, --property, --env, --flag, --arg, --setting or --switch, but found 'quiet'" \
        cfparse --options <(printf '\nquiet\n') "$SHOP"
    refuses 1 'line 1: --env X: expected NAME=V1,V2' cfparse --options <(echo --env X) "$SHOP"
    refuses 1 'line 1 is not UTF-8' cfparse --options <(printf -- '--env X=\xe9\n') "$SHOP"
}

@test "a field that cannot be an option is refused, with what to change" {
    while IFS='|' read -r field cause; do
        refuses 1 "$cause" cfparse --option "$field" "$SHOP"
    done <<'END'
shop.Settings.quite|no such field; the nearest: shop.Settings.quiet,
shop.Setings.level|no such class; the nearest: shop.Settings.level,
greeting|the nearest: shop.Settings.greeting,
shop.Settings.DEBUG|compile-time constant
shop.Settings.level|list its values with --option shop.Settings.level=V1,V2
shop.Settings.level=3000000000|is not a decimal int
shop.Settings.level=1,01|given twice
shop.Settings.greeting|list its values
shop.Settings.rounding|not on the class path
shop.Settings.mode=FASST|the nearest: FAST
shop.Settings.rate=1.5f|is not a decimal double
shop.Settings.quiet=true|takes both values
END
    refuses 1 'two different options' cfparse --env X=1 --property X=1 "$SHOP"
    refuses 2 'expected NAME=ARG' cfparse --flag X "$SHOP"
}

@test "--suggest writes an options file of what the program consults" {
    cfparse --suggest "$SHOP" >flags
    assert_equal "$(sed -n 's/ *# 1 use$//p' flags)" '--option shop.Settings.quiet
--option shop.Settings.pretty
# --property shop.name=V1,V2
--property shop.trace=false,true
# --env SHOP_HOME=V1,V2
--flag dry_run=--dry-run'
    assert_equal "$(added_by --options flags | wc -l)" 4
}
