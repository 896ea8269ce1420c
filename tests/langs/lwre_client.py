"""Listens on the loopback as an IDE does, and sets a breakpoint in a program that is running."""
import socket
import subprocess
import sys

with socket.create_server(('127.0.0.1', 0)) as server:
    server.settimeout(60)
    port = str(server.getsockname()[1])
    lwre = subprocess.Popen(['lwre', '-d', '-port', port, sys.argv[1]], text=True,
                            stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    lwre.stdin.write('1000000000000\n')
    lwre.stdin.flush()
    connection = server.accept()[0]
    with connection, connection.makefile('rw') as channel:
        channel.write(f'run\nsetbreakpoint 4 {sys.argv[1]}\n')
        channel.flush()
        print(channel.readline(), channel.readline(), sep='', end='')
    print(lwre.communicate(timeout=60)[0])
