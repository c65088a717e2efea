#include <filesystem>
#include <fstream>
#include <future>
#include <iostream>
#include <stdexcept>
#include <thread>

int main() {
    std::promise<int> promise;
    std::thread worker([&] { promise.set_exception(std::make_exception_ptr(std::range_error("from a thread"))); });
    try {
        promise.get_future().get();
    } catch (const std::exception &caught) {
        std::cout << caught.what() << '\n';
    }
    worker.join();

    std::filesystem::create_directories("a/b");
    std::ofstream("a/b/first") << 2.5 << '\n';
    std::filesystem::copy_file("a/b/first", "a/second");
    double number;
    std::ifstream("a/second") >> number;
    std::cout << number << ' ' << std::filesystem::remove_all("a") << std::endl;
}
