// The views of a drawing.
#pragma once

#include "view.h"

ViewWriter view_drawing_svg, view_drawing_png;
