// Package coherent computes Gröbner bases, syzygies and free resolutions over
// coherent rings.
package coherent
