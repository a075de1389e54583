using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace FuzzyNewsboy.Web.Tests;

internal static class Markup
{
    /// <summary>A component's HTML, in the one culture that the page has.</summary>
    public static string Of<T>(string parameter, object value)
        where T : IComponent
    {
        using var services = new ServiceCollection().BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        var parameters = ParameterView.FromDictionary(new Dictionary<string, object?> { [parameter] = value });
        return renderer
            .Dispatcher.InvokeAsync(async () =>
            {
                CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
                return (await renderer.RenderComponentAsync<T>(parameters)).ToHtmlString();
            })
            .Result;
    }
}
