"""What bench/run and bench/compare are made of. A suite is a function of the number of rounds that prints a table."""
