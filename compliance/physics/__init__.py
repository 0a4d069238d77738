"""Pure SI functions on floats and arrays. Pressures here are absolute. NaN in gives NaN out."""
