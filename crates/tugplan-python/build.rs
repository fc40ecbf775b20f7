fn main() {
    // On macOS a module's linker must be told that Python's symbols come later.
    pyo3_build_config::add_extension_module_link_args();
}
