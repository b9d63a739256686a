#!/usr/bin/env python
from eztrial.cli import main

if __name__ == "__main__":
    main()
