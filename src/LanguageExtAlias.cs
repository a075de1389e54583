extern alias functional;
#pragma warning disable IDE0005 // Not every project names a LanguageExt type.

global using LanguageExt = functional::LanguageExt;
