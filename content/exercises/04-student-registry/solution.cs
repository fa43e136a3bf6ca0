public record Student(string RollNo, string Name);

public class StudentRegistry
{
    readonly List<Student> students = [];

    public void Add(Student student) =>
        students.Add(student);

    public Student? this[string rollNo]
    {
        get
        {
            // TODO: Refuse a blank roll number. Return
            //   the first student who matches, or null.
            ArgumentException
                .ThrowIfNullOrWhiteSpace(rollNo);
            var wanted = Normalise(rollNo);
            return students.Find(
                each => Normalise(each.RollNo) == wanted);
            // END
        }
    }

    // TODO(add): Add any helper that you need.
    static string Normalise(string rollNo) =>
        rollNo.Trim().ToUpperInvariant();
    // END
}
