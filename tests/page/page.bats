#!/usr/bin/env bats
# The page of `vshow --html`, in headless Chromium: `make test-page`.

load ../helpers
load ../reports/scripts

# ask REPORT ADDRESS SCRIPT: opens the page, runs the script after the page's own, and prints what it returns.
ask() {
    {
        vshow --html "$1"
        printf '<script>{
            const text = id => document.getElementById(id).textContent;
            const control = name => [...document.querySelectorAll("#options label")]
                .find(label => [...label.childNodes].some(node => node.data === name)).control;
            document.title = encodeURIComponent((() => { %s })());
        }</script>' "$3"
    } >page.html
    local title
    title=$(chromium --headless --no-sandbox --disable-gpu --disable-background-networking \
        --user-data-dir="$PWD/profile" --dump-dom "file://$PWD/page.html#$2" 2>/dev/null |
        sed -n 's|^<title>\(.*\)</title>$|\1|p')
    printf '%b' "${title//%/\\x}"
}

SHOP=$ROOT/tests/reports/version-1.jsonl

@test "switching options shows that configuration's output" {
    assert_equal "$(ask "$SHOP" LEVEL%3D3 'control("EURO").click(); return text("stdout")')" \
        "$(vshow --config EURO,LEVEL=3 "$SHOP")"
}

@test "a failure's button goes to its smallest configuration" {
    assert_equal "$(ask "$SHOP" AUDIT 'document.querySelector("#failures button").click();
        return [text("ending"), location.hash, text("stderr")].join("|")')" \
        "Fails: exit status 1|#DISCOUNT,EURO,LEVEL%3D1|java.lang.ArithmeticException: Rounding necessary"
}

@test "failures with one condition share a row, and the simplest condition comes first" {
    report r 'options A B' 'run true' 'failure A | B :: Wide :: X.y(X.java:1)' 'failure A :: One :: X.y(X.java:2)' \
        'failure A :: Two :: X.y(X.java:3)' 'exit A | B :: 1'
    assert_equal "$(ask r '' 'return [...document.querySelectorAll("#failures .when, #failures summary")]
        .map(each => each.textContent).join("; ")')" 'A; One, at X.java:2; Two, at X.java:3; A | B; Wide, at X.java:1'
}

@test "an invalid configuration says so, and leads to a covered one" {
    report r 'options A B' 'model A -> B' 'run true' 'out A :: a\n'
    assert_equal "$(ask r A 'const before = text("ending"); document.getElementById("nearest").click();
        return [before, location.hash, text("stdout")].join("|")')" \
        "The feature model rules this configuration out|#A,B|a"
}

@test "output stays text, whatever it holds" {
    local markup='</script><!--<img src=x><b>&amp;'
    report r 'options A' 'run true' "out true :: $markup\\xc3" 'out true :: \xa9\xff' \
        "failure true :: $markup :: $markup" 'exit true :: 1'
    assert_equal "$(ask r '' 'return document.querySelectorAll("img, b").length + text("stdout")')" "0${markup}é�"
}

@test "135 options and 30000 pieces" {
    wide_script 30000 | report r
    assert_equal "$(ask r F3 'control("F130").click(); return text("stdout")' | cksum)" \
        "$(vshow --config F3,F130 r | cksum)"
}

@test "the page names the program, and has the findings before any one configuration" {
    assert_equal "$(ask "$SHOP" '' 'return [text("program"), document.querySelector("h2").textContent,
        document.querySelector("#changes strong").textContent].join("|")')" "app.jar|Failures|DISCOUNT"
}

@test "a report with mutants shows the survivors under their lines, and the killers on request" {
    compile classes -cp /usr/share/java/junit4.jar "$ROOT"/examples/mutants/*/ledger/*.java
    vtest --quiet --mutate ledger.Interest --operators boundary --sources "$ROOT/examples/mutants" --report r \
        -cp classes:/usr/share/java/junit4.jar
    assert_equal "$(ask r '' 'const line = document.querySelector(".fault"), notes = () => document.querySelectorAll(".note");
        const before = [text("score"), line.dataset.line, line.textContent.trim(), line.nextSibling.firstChild.textContent, notes().length];
        document.getElementById("killed").click();
        return [...before, notes().length].join("|")')" \
        'Mutation score 50.0%|22|return percent > 10 ? "usury" : "fair";|survived|1|2'
}
