/* Draws a journey as an SVG: time runs to the right, and distance upwards. */
#ifndef DIAGRAM_H
#define DIAGRAM_H

#include "../oracle/journey.h"

void draw_diagram(FILE *svg, const Journey *journey);

#endif
