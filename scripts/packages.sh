# Sourced by the other scripts: installs the system packages that are missing.

# The names that bindgen loads. LLVM's other tools and libclang-cpp often come without them.
has_libclang() {
    local folders=("${LIBCLANG_PATH:-/usr/lib}" /usr/lib64 /usr/local/lib)
    [ "$(uname)" = Darwin ] ||
        [ -n "$(find "${folders[@]}" -maxdepth 3 -name 'libclang.so*' -o -name 'libclang-[0-9]*.so*' 2>/dev/null)" ]
}

has() {
    case $1 in
        libclang1) has_libclang ;;
        coinor-libcbc-dev) pkg-config --exists cbc 2>/dev/null ;;
        coinor-cbc) command -v cbc ;;
        glpk-utils) command -v glpsol ;;
        chromium) command -v "${CHROMIUM:-chromium}" ;;
        libreoffice-calc) command -v soffice ;;
        python3-venv) python3 -c 'import ensurepip, venv' 2>/dev/null ;;
        *) command -v "$1" ;;
    esac >/dev/null
}

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || { echo "$output" >&2; return 1; }
}

# Takes Debian's package names. Progress goes to standard error, so that results can be piped.
need() {
    local missing=() package as_root=()
    for package in "$@"; do has "$package" || missing+=("$package"); done
    [ ${#missing[@]} -gt 0 ] || return 0
    if ! command -v apt-get >/dev/null; then
        echo "Please install what Debian calls: ${missing[*]}" >&2
        echo "Fedora has cmake, make, clang-libs, pkgconf, coin-or-Cbc-devel, glpk-utils, chromium and libreoffice-calc;" >&2
        echo "Homebrew has cmake, pkgconf, cbc, glpk, chromium and libreoffice." >&2
        return 1
    fi
    echo "Installing with apt-get: ${missing[*]}" >&2
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    quietly "${as_root[@]}" apt-get update -qq
    quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

need_to_build() {
    need cmake make libclang1 pkg-config coinor-libcbc-dev
}

# Puts a Python environment with the packages of a requirements file first on the PATH.
need_python() {
    local environment
    environment="$root/target/python/$(basename "$1" .txt)"
    need python3-venv
    [ -x "$environment/bin/pip" ] || python3 -m venv "$environment"
    "$environment/bin/pip" install --quiet --disable-pip-version-check --requirement "$1" >&2
    PATH="$environment/bin:$PATH"
}

# Puts a folder with these packages of conda-forge first on the PATH. Its name must change with their versions.
need_from_conda() {
    local environment=$1
    shift
    if [ ! -e "$environment/is-complete" ]; then
        rm -rf "$environment"
        quietly micromamba create --yes --prefix "$environment" --channel conda-forge "$@"
        touch "$environment/is-complete"
    fi
    PATH="$(cd "$environment" && pwd)/bin:$PATH"
}

# Readies `maturin build --zig` and `cargo zigbuild`, which link for an older glibc.
need_zig() {
    need_python "$root/python/portable.txt"
    # Otherwise they give cmake a file of their own, without the unity build.
    export CMAKE_TOOLCHAIN_FILE=$root/.cargo/highs.cmake
    # They hand bindgen Zig's headers by relative paths, which lead nowhere from HiGHS's folder.
    export BINDGEN_EXTRA_CLANG_ARGS="-idirafter /usr/include -idirafter /usr/include/$(uname -m)-linux-gnu"
}

# The linter, the type checker and the browser driver of the board's page. They need a newer Node than Debian 12 has.
need_page_tools() {
    node --eval 'process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)' 2>/dev/null || need_python "$root/.ci/node.txt"
    npm ci --prefix "$root/crates/tugplan-board" --prefer-offline --loglevel error >&2
}

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
target=${CARGO_TARGET_DIR:-$root/target}
# HiGHS is compiled again for each profile and set of features, so every script uses these.
cargo_flags=(--manifest-path "$root/Cargo.toml" --config "$root/.cargo/quick.toml" --release --locked --workspace --features cbc)
