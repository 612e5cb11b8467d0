package core;

public interface Slow {}
