#!/usr/bin/env bats
# The small examples, held against the plain JVM. The shop is in vtest.bats, and Checkstyle in slow/.
load ../helpers

classes=$XDG_CACHE_HOME/vlift/examples

@test "the blog's plug-ins interfere" {
    run -0 "$ROOT/examples/blog/run" --report report
    assert_contains "$output" 'It is [:weather<smile> outside <smile>'
    assert_contains "$output" '16 configurations in 1 run'
    for configuration in WEATHER,FAHRENHEIT SMILEY,WEATHER; do
        agrees_with_plain report $configuration -cp "$classes/blog" Blog
    done
}

@test "the product line fails only where its model allows" {
    run -1 "$ROOT/examples/product-line/run" --report report
    assert_contains "$output" 'confidential mail in the clear'
    refute_contains "$output" 'no key ring'
    assert_equal "$(summary_of report covered) $(summary_of report failed)" '20 4'
    for configuration in KEYS,ENCRYPT,DECRYPT,FORWARD KEYS,SIGN,AUTO_REPLY; do
        agrees_with_plain report $configuration -cp "$classes/product-line" Mail
    done
}

@test "the secret leaks with hints, and not without" {
    run -0 "$ROOT/examples/secret/run"
    assert_contains "${output#*--depends}" '2 attempts left'
    agrees_with_plain "$classes/secret.jsonl" ACCOUNT_EXISTS,HINTS,LOCKOUT -cp "$classes/secret" Login
    run -0 "$ROOT/examples/secret/run" --only '!HINTS'
    refute_contains "${output#*--depends}" 'attempts left'
}
