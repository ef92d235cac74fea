INSERT INTO Product (DTYPE, id, label) VALUES ('Product', 1, 'nut');
INSERT INTO Product (DTYPE, id, label) VALUES ('Product', 2, 'bolt');
INSERT INTO Product (DTYPE, id, label) VALUES ('Product', 3, 'washer');
INSERT INTO Product (DTYPE, id, label) VALUES ('Tool', 4, 'spanner');
INSERT INTO Colour (code) VALUES ('red'), ('blue');
INSERT INTO Depot (code, town) VALUES ('N', 'Leeds'), ('SW', 'Bath');
INSERT INTO Gauge (width) VALUES (1.5), (2);
INSERT INTO Shelf (aisle, bay) VALUES (1, 2), (3, 4);
