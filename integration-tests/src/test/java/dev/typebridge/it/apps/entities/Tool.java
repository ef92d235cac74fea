package dev.typebridge.it.apps.entities;

import jakarta.persistence.Entity;

@Entity
public class Tool extends Product {}
