package cress.lang;

/** A collection that has a transient counterpart. */
public interface IEditableCollection {
    ITransientCollection asTransient();
}
