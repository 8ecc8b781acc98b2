#!/usr/bin/python3
"""Prints 900 seeded monthly prices in cents, with many ties and long halts."""
import random

random.seed(3)
cents, halt = 100, 0
print("date,price")
for month in range(900):
    if halt:
        halt -= 1
    elif random.random() < 0.01:
        halt = random.randint(10, 70)
    else:
        cents = max(5, cents + random.choice([-2, -1, 0, 0, 1, 2]))
    print(f"{1950 + month // 12}-{month % 12 + 1:02d}-28,{cents / 100:.2f}")
