"""In the picture of a random tree no boxes overlap, and a parent is midway above its children."""
import json
import subprocess
from collections import defaultdict
from xml.etree import ElementTree

from harness import check

SVG = '{http://www.w3.org/2000/svg}'


def random_tree(chance, depth):
    count = chance.choice([0, 0, 1, 2, 3, 5]) if depth else 0
    return {'kind': 'K' * chance.randint(1, 12),
            'children': [random_tree(chance, depth - 1) for _ in range(count)]}


def case(chance):
    tree = [random_tree(chance, chance.randint(0, 5)) for _ in range(6)]
    stream = {'lw': 1, 'kind': 'tree', 'lang': 'calc', 'sources': [], 'tree': tree, 'end': True}
    picture = ElementTree.fromstring(subprocess.check_output(
        ['lw-show', '--format', 'svg'], input=json.dumps(stream).encode()))
    row_ends = defaultdict(lambda: -1)
    for box in list(picture.iter(SVG + 'rect'))[1:]:
        left, width = float(box.get('x')), float(box.get('width'))
        if left < row_ends[box.get('y')] or left + width > float(picture.get('width')):
            return f'the box at {box.attrib} is out of place'
        row_ends[box.get('y')] = left + width + 9
    children = defaultdict(list)
    for edge in picture.iter(SVG + 'line'):
        children[float(edge.get('x1')), edge.get('y1')].append(float(edge.get('x2')))
    for (x, y), below in children.items():
        if abs(x - (below[0] + below[-1]) / 2) > 0.2:
            return f'the parent at {x}, {y} is off centre'


check(case, 20)
