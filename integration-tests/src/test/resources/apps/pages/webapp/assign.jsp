state=${cart.skus = 'A-1,B-2'; cart.day = '03/04/2024'; cart.state}
