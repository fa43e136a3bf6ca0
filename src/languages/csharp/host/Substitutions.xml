<!-- Documentation comments are off, but Roslyn's code for them would bring in System.Private.Xml. -->
<linker>
  <assembly fullname="Microsoft.CodeAnalysis.CSharp">
    <type fullname="Microsoft.CodeAnalysis.CSharp.DocumentationCommentCompiler">
      <method signature="System.Void WriteDocumentationCommentXml(Microsoft.CodeAnalysis.CSharp.CSharpCompilation,System.String,System.IO.Stream,Microsoft.CodeAnalysis.CSharp.BindingDiagnosticBag,System.Threading.CancellationToken,Microsoft.CodeAnalysis.SyntaxTree,System.Nullable`1&lt;Microsoft.CodeAnalysis.Text.TextSpan&gt;)" body="stub" />
      <method signature="System.String GetDocumentationCommentXml(Microsoft.CodeAnalysis.CSharp.Symbol,System.Boolean,System.Threading.CancellationToken)" body="stub" />
    </type>
  </assembly>
</linker>
