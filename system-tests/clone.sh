#!/usr/bin/env bash
# A clone of the last commit builds and runs, and its libraries serve a project outside the checkout.
# packages: git socat
. "$(dirname "$0")/common.bash"

git clone -q "file://$root" "$scratch/a clone"
cd "$scratch"
"a clone/scanwedge" simulate Pi-42 --out label.scan 2>first.log
[ "$(cat first.log)" = "scanwedge: building $scratch/a clone/app/target/scanwedge.jar" ] || fail "the first run said: $(cat -v first.log)"
[ "$("a clone/scanwedge" replay label.scan)" = ']C0Pi-42' ]
rm -r "a clone/app/target"
mvn -B -q -f "a clone" -pl app -am -Dmaven.test.skip=true -Dscanwedge.quick package
[ -z "$("a clone/scanwedge" --version 2>&1 >/dev/null)" ] || fail "the launcher built again after Maven"

# A private repository that borrows the plugins already downloaded, and leaves nothing of ours among them.
maven() { mvn -B -q -Dmaven.repo.local="$scratch/repository" "$@"; }
mkdir repository
if [ -d ~/.m2/repository ]; then cp -rs ~/.m2/repository/. repository; fi
find repository -type l ! -name '*.jar' ! -name '*.pom' -delete
rm -rf repository/org/scanwedge
maven -f "a clone" -pl simulator -am -Dmaven.test.skip=true install

version_of() { grep -A1 "<artifactId>$1<" "$root/pom.xml" | sed -n 's/.*<version>\(.*\)<.*/\1/p'; }
version=$(basename repository/org/scanwedge/scanwedge-engine/*/)
engine=$scratch/repository/org/scanwedge/scanwedge-engine/$version/scanwedge-engine-$version
hal=${engine//scanwedge-engine/scanwedge-hal}
for library in engine hal; do
    jar tf "${!library}-sources.jar" | grep -E 'engine/Decoder.java|hal/BarcodeScanner.java' >/dev/null
    documented=$(jar tf "${!library}-javadoc.jar" | grep package-summary)
    [[ $documented == *org/scanwedge/$library/package-summary.html && $(wc -l <<<"$documented") = 1 ]]
done
rm -rf "a clone"

cp -r "$root/system-tests/outside" .
# Its second program and its unit test are the examples in the docs.
example() { echo 'package outside;' && sed -n "/^## $1/,/^}/p" "$root/docs/library.md" | sed -n '/^import/,$p'; }
mkdir -p outside/src/test/java/outside
example 'The scanner' >outside/src/main/java/outside/Kiosk.java
example 'Testing an application' >outside/src/test/java/outside/BasketTest.java
maven -f outside -Dscanwedge.version="$version" test
grep -q 'Tests run: 1, Failures: 0, Errors: 0' outside/target/surefire-reports/outside.BasketTest.txt
[ "$(java -cp "$engine.jar:outside/target/classes" outside.Example)" = Pi ]
path=$(echo "$engine.jar" "$hal.jar" repository/com/fazecast/jSerialComm/"$(version_of jSerialComm)"/*.jar \
    repository/net/java/dev/jna/jna-jpms/"$(version_of jna-jpms)"/*.jar outside/target/classes | tr ' ' :)
[ "$(java -p "$path" -m outside/outside.Example)" = Pi ]

await() { timeout 60 sh -c 'until grep -qs "$0" "$1"; do sleep 0.1; done' "$@"; }

# Shows one label before an attempt and two within it, on a port that appears after the program has started.
kiosk() {
    rm -f log typed
    {
        await waiting: log
        timeout 120 socat pty,raw,echo=0,link=board pty,raw,echo=0,link=port >/dev/null &
        await ready: log
        "$root/scanwedge" simulate --port board EARLY
        echo
        "$root/scanwedge" simulate --port board Pi-42 LATE
        await Pi-42 typed
        kill $!
        wait $! || true
    } | java "$@" port >typed 2>log
    [ "$(cat typed)" = Pi-42 ] || fail "the scanner's example printed: $(cat typed log)"
}
kiosk -cp "$path" outside.Kiosk
kiosk -p "$path" -m outside/outside.Kiosk
