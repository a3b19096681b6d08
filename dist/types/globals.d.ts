// web-tree-sitter's types name these without declaring them. Being empty, they merge with the real ones.
interface EmscriptenModule {}
declare namespace WebAssembly {
  interface Module {}
}
