INSERT INTO Product (id, label) VALUES (1, 'nut')
INSERT INTO Product (id, label) VALUES (2, 'bolt')
INSERT INTO Product (id, label) VALUES (3, 'washer')
